import {
  type MeterProvider,
  metrics,
  type Span,
  type TracerProvider,
  trace,
} from "@opentelemetry/api";
import type { Logger } from "../event.ts";
import { createRecorder } from "./metrics.ts";
import { endSpan, startSpan } from "./spans.ts";

/** Where spans and metrics go. */
export interface OtelLoggerOptions {
  /** Default: the global one. */
  tracerProvider?: TracerProvider | undefined;
  /** Default: the global one, as of the first request's end. */
  meterProvider?: MeterProvider | undefined;
  /** Whether metrics carry the tenant, as spans do. Each tenant adds series. Default true. */
  tenantOnMetrics?: boolean | undefined;
}

const SCOPE = "@snapcap/logging";

/** A logger that turns each request into a client span and into duration metrics. */
export function createOtelLogger(options: OtelLoggerOptions = {}): Logger {
  const tracer = (options.tracerProvider ?? trace).getTracer(SCOPE);
  const open = new Map<string | undefined, Span>();
  // Made late: a meter that is asked for before the SDK has started stays a no-op for ever.
  let record: ReturnType<typeof createRecorder> | undefined;

  return (event) => {
    const { requestId, tenant } = event;
    if (!("durMs" in event)) {
      if (requestId !== undefined) open.set(requestId, startSpan(tracer, event));
      return;
    }
    endSpan(open.get(requestId) ?? startSpan(tracer, event, event.durMs), event);
    open.delete(requestId);

    record ??= createRecorder((options.meterProvider ?? metrics).getMeter(SCOPE));
    const labelled = tenant !== undefined && options.tenantOnMetrics !== false;
    record(event, labelled ? { "snapcap.tenant": tenant } : {});
  };
}
