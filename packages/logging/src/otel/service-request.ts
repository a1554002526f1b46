const SERVICE_HOST = /(^|[./])snapchat\.com(:\d+)?$/i;

/**
 * The `ignoreRequestHook` for `@opentelemetry/instrumentation-undici`, which otherwise adds trace
 * headers to every undici request in the process, ours too.
 */
export function isServiceRequest(request: { origin: string; host?: string | null }): boolean {
  // With an emulator or a proxy, only the Host header names the service.
  return SERVICE_HOST.test(request.host ?? request.origin);
}
