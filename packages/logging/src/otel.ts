export { createOtelLogger, type OtelLoggerOptions } from "./otel/logger.ts";
export { isServiceRequest } from "./otel/service-request.ts";
