import { context, metrics, SpanKind, SpanStatusCode, trace } from "@opentelemetry/api";
import {
  AggregationTemporality,
  InMemoryMetricExporter,
  MeterProvider,
  PeriodicExportingMetricReader,
} from "@opentelemetry/sdk-metrics";
import {
  InMemorySpanExporter,
  NodeTracerProvider,
  SimpleSpanProcessor,
} from "@opentelemetry/sdk-trace-node";
import * as names from "@opentelemetry/semantic-conventions/incubating";
import { expect, it, onTestFinished } from "vitest";
import * as sample from "../test/events.ts";
import { createOtelLogger, isServiceRequest } from "./otel.ts";

const METHOD = "snapchat.friending.server.FriendAction/AddFriends";
const GATE = "snapcap.gate.wait.duration";
const facts = { tenant: "sample_a", requestId: "1", rpc: "/FriendAction/AddFriends" };
const open = { ...sample.open, ...facts };
const done = { ...sample.done, ...facts, durMs: 1750, waitMs: 1500 };
const failed = { ...sample.failed, ...facts, waitMs: 0 };
const server = { [names.ATTR_SERVER_ADDRESS]: "service.example", [names.ATTR_SERVER_PORT]: 443 };
const common = { ...server, "snapcap.tenant": "sample_a" };
const call = { [names.ATTR_RPC_SYSTEM_NAME]: "grpc", [names.ATTR_RPC_METHOD]: METHOD };
const exchange = {
  [names.ATTR_HTTP_REQUEST_METHOD]: "POST",
  [names.ATTR_HTTP_RESPONSE_STATUS_CODE]: 200,
};

/** The real SDK, registered as a user's would be, unless `global` is false. */
function startSdk({ global = true } = {}) {
  const spanExporter = new InMemorySpanExporter();
  const metricExporter = new InMemoryMetricExporter(AggregationTemporality.CUMULATIVE);
  const tracerProvider = new NodeTracerProvider({
    spanProcessors: [new SimpleSpanProcessor(spanExporter)],
  });
  const meterProvider = new MeterProvider({
    readers: [new PeriodicExportingMetricReader({ exporter: metricExporter })],
  });
  if (global) {
    tracerProvider.register();
    metrics.setGlobalMeterProvider(meterProvider);
  }
  onTestFinished(async () => {
    for (const api of [trace, metrics, context]) api.disable();
    await meterProvider.shutdown();
  });

  async function histograms() {
    await meterProvider.forceFlush();
    const all = metricExporter.getMetrics().at(-1).scopeMetrics[0].metrics;
    return Object.fromEntries(
      all.map(({ descriptor: { name, unit }, dataPoints: [{ attributes, value }] }) => [
        name,
        { unit, sum: value.sum, attributes },
      ]),
    );
  }
  const spans = () => spanExporter.getFinishedSpans();
  return { providers: { tracerProvider, meterProvider }, spans, histograms };
}

it("makes a call into a client span under the conventions' names", () => {
  const { spans } = startSdk();
  [open, done].forEach(createOtelLogger());
  expect(spans()).toMatchObject([
    { name: METHOD, kind: SpanKind.CLIENT, status: { code: SpanStatusCode.UNSET } },
  ]);
  expect(spans()[0].attributes).toEqual({
    ...{ ...common, ...call, ...exchange },
    [names.ATTR_URL_FULL]: sample.url,
    [names.ATTR_RPC_STATUS_CODE]: "OK",
    [names.ATTR_HTTP_REQUEST_BODY_SIZE]: 87,
    [names.ATTR_HTTP_RESPONSE_BODY_SIZE]: 0,
    "snapcap.gate.wait_ms": 1500,
  });
});

it("measures the wire and the gate apart, even if it was made before the SDK", async () => {
  const logger = createOtelLogger();
  const { histograms, spans } = startSdk();
  [open, done].forEach(logger);
  expect(spans()).toHaveLength(1);
  expect(await histograms()).toEqual({
    [names.METRIC_HTTP_CLIENT_REQUEST_DURATION]: {
      ...{ unit: "s", sum: 0.25 },
      attributes: { ...common, ...exchange },
    },
    [names.METRIC_RPC_CLIENT_CALL_DURATION]: {
      ...{ unit: "s", sum: 0.25 },
      attributes: { ...common, ...call, [names.ATTR_RPC_STATUS_CODE]: "OK" },
    },
    [GATE]: { unit: "s", sum: 1.5, attributes: { ...common, ...call } },
  });
});

it.each([
  ["RESOURCE_EXHAUSTED", { ...done, grpcStatus: "8" }],
  ["UNAUTHENTICATED", { ...done, grpcStatus: "16" }],
  ["UNKNOWN", { ...done, grpcStatus: "99" }],
  ["503", { ...done, status: 503, grpcStatus: undefined }],
  ["network", { ...failed, code: "network" }],
  ["_OTHER", failed],
])("marks a failure as %s", async (type, end) => {
  const { spans, histograms } = startSdk();
  [open, end].forEach(createOtelLogger());
  const failure = { attributes: { [names.ATTR_ERROR_TYPE]: type } };
  expect(spans()).toMatchObject([{ ...failure, status: { code: SpanStatusCode.ERROR } }]);
  expect((await histograms())[names.METRIC_RPC_CLIENT_CALL_DURATION]).toMatchObject(failure);
});

it("counts no HTTP request for one that was aborted at the gate", async () => {
  const { histograms } = startSdk();
  [open, { ...failed, code: "aborted", durMs: 9, waitMs: 9 }].forEach(createOtelLogger());
  expect(Object.keys(await histograms())).toEqual([GATE]);
});

it.each([
  ["GET", "GET"],
  ["BREW", "HTTP"],
])("names a plain %s request %s, and counts no call", async (method, name) => {
  const { spans, histograms } = startSdk();
  createOtelLogger()({ ...sample.done, method, grpcStatus: undefined });
  expect(spans()).toMatchObject([{ name }]);
  expect(Object.keys(await histograms())).toEqual([names.METRIC_HTTP_CLIENT_REQUEST_DURATION]);
});

it("gives overlapping requests the parents that were active when they opened", () => {
  const { spans } = startSdk();
  const logger = createOtelLogger();
  const parents = ["1", "2"].map((requestId) =>
    trace.getTracer("test").startActiveSpan("job", (job) => {
      logger({ ...open, requestId });
      return job.spanContext().spanId;
    }),
  );
  for (const requestId of ["2", "1"]) logger({ ...done, requestId });
  expect(spans().map((span) => span.parentSpanContext.spanId)).toEqual(parents.reverse());
});

it("dates a span back when it was installed in the middle of a request", () => {
  const { spans } = startSdk();
  createOtelLogger()({ ...done, durMs: 600_500 });
  expect(spans()[0].duration[0]).toBeGreaterThanOrEqual(600);
});

it("uses the providers that it is given, and can keep the tenant off metrics", async () => {
  const { providers, spans, histograms } = startSdk({ global: false });
  [open, done].forEach(createOtelLogger({ ...providers, tenantOnMetrics: false }));
  expect(spans()[0].attributes).toMatchObject(common);
  expect((await histograms())[GATE].attributes).toEqual({ ...server, ...call });
});

it.each([
  [{ origin: "https://web.snapchat.com" }, true],
  [{ origin: "http://127.0.0.1:4000", host: "accounts.snapchat.com" }, true],
  [{ origin: "https://notsnapchat.com", host: null }, false],
  [{ origin: "https://snapchat.com.example" }, false],
])("tells whether %j is for the service", (request, expected) => {
  expect(isServiceRequest(request)).toBe(expected);
});
