import { type ErrorHandler, isSnapcapError, SnapcapError, type ThrottleGate } from "@snapcap/core";
import {
  assertDataStore,
  backOffMs,
  createReporter,
  emulatorOrigin,
  importLate,
  parseOptions,
  sleep,
  untilAborted,
} from "@snapcap/core/internal";
import { isLogging, type Logger } from "@snapcap/logging";
import { StoredJar } from "./cookies/stored-jar.ts";
import { Cooldowns } from "./cooldowns.ts";
import { ACCEPT_ENCODING } from "./decompress.ts";
import { exchange } from "./exchange.ts";
import { ExchangeLog } from "./exchange-log.ts";
import { readGrpcReply } from "./grpc-web/reply.ts";
import { dateOf, type HttpReply, type HttpRequest } from "./http.ts";
import { DEFAULT_TIMEOUT_MS } from "./limits.ts";
import { type BrowserContext, optionsSchema, type TransportOptions } from "./options.ts";
import {
  isTransient,
  MAX_RETRIES,
  MAX_WAIT_MS,
  RETRY_PAUSES,
  retryAfterOf,
} from "./retry-timing.ts";
import { scrub } from "./scrub.ts";
import { parseServiceUrl } from "./service-url.ts";
import { uniqueId } from "./unique-id.ts";

type Network = typeof import("./network.ts");

/** Loaded for the first request: its libraries are slow to load, and the store needs none of them. */
let network: Network | undefined;

/** One account's only way to the service. Making one does no I/O. */
export class Transport {
  /** The holder's browser, as checked. */
  readonly browser: BrowserContext;
  /** The loopback origin that gets every request, if there is one. */
  readonly emulator: string | undefined;
  /** The account's cookies. */
  readonly jar: StoredJar;
  /** Takes a failure that has no caller to throw to. It never throws. */
  readonly report: ErrorHandler;
  readonly #gate: ThrottleGate | undefined;
  readonly #tenant: string | undefined;
  readonly #queueName: string;
  readonly #logger: Logger | undefined;
  readonly #timeoutMs: number;
  readonly #cooldowns = new Cooldowns();

  constructor(options: TransportOptions) {
    const checked = parseOptions(optionsSchema, options, "options");
    assertDataStore(options.dataStore, "dataStore");
    this.browser = checked.browser;
    this.emulator = emulatorOrigin(checked.emulator);
    this.report = createReporter(options.onError);
    this.jar = new StoredJar(options.dataStore);
    this.#gate = options.gate;
    this.#tenant = checked.tenant;
    this.#queueName = checked.tenant ?? uniqueId();
    this.#logger = options.logger;
    this.#timeoutMs = checked.timeoutMs ?? DEFAULT_TIMEOUT_MS;
  }

  /** Sends a request, again if it allows that, and resolves to the last reply whatever its status. */
  async send(request: HttpRequest): Promise<HttpReply> {
    const url = parseServiceUrl(request.url);
    for (let attempt = 0; ; attempt++) {
      const isLast = !request.retry || attempt === MAX_RETRIES;
      request.signal?.throwIfAborted();
      if (this.#cooldowns.remaining(url) > 0) await this.#cooldowns.wait(url, request.signal);
      try {
        const reply = await this.#attempt(url, request);
        if (!isTransient(reply)) return reply;
        const retryAfterMs = retryAfterOf(reply, Date.now()) ?? 0;
        if (retryAfterMs > 0) this.#cooldowns.add(url, retryAfterMs);
        if (isLast || retryAfterMs > MAX_WAIT_MS) return reply;
      } catch (error) {
        // A proxy may lock an account whose wrong password is tried again and again.
        if (isLast || !isSnapcapError(error, "network") || error.reason === "proxy_sign_in")
          throw error;
      }
      await sleep(backOffMs(attempt + 1, RETRY_PAUSES), request.signal);
    }
  }

  async #attempt(url: URL, request: HttpRequest): Promise<HttpReply> {
    network ??= await importLate(() => import("./network.ts"));
    const jar = request.jar === undefined ? this.jar : request.jar;
    if (jar && !jar.loaded) await untilAborted(jar.load(), request.signal);
    if (request.storedCookiesOnly && jar?.unsaved) await untilAborted(jar.flush(), request.signal);
    const log = isLogging(this.#logger)
      ? new ExchangeLog(request, this.#tenant, this.#logger)
      : undefined;
    try {
      if (this.#gate) await this.#passGate(this.#gate, url, request.signal);
      log?.released();
      const reply = await this.#exchange(network, url, request, jar);
      log?.done(reply);
      return reply;
    } catch (error) {
      log?.failed(error);
      throw error;
    } finally {
      // An abort ends the wait for the store. The write goes on, and the reply stands.
      if (jar?.unsaved)
        await untilAborted(jar.flush().catch(this.report), request.signal).catch(() => {});
    }
  }

  async #passGate(gate: ThrottleGate, url: URL, signal: AbortSignal | undefined): Promise<void> {
    // Another request may start a cooldown while this one waits at the gate.
    do {
      await this.#cooldowns.wait(url, signal);
      try {
        await untilAborted(
          Promise.resolve(gate(url.href, { tenant: this.#queueName, signal })),
          signal,
        );
      } catch (cause) {
        signal?.throwIfAborted();
        if (isSnapcapError(cause)) throw cause;
        const message = "The throttle gate threw, so nothing was sent. Its cause says why.";
        throw new SnapcapError("config", message, { cause });
      }
    } while (this.#cooldowns.remaining(url) > 0);
  }

  async #exchange(
    { loopbackPool, parseSetCookie, servicePool }: Network,
    url: URL,
    request: HttpRequest,
    jar: StoredJar | null,
  ): Promise<HttpReply> {
    const headers = this.#headersFor(url, request, jar);
    const keep = jar?.receiver();
    const reply = await exchange(
      this.emulator ? loopbackPool(this.#timeoutMs) : servicePool(this.#timeoutMs),
      {
        origin: this.emulator ?? url.origin,
        path: url.pathname + url.search,
        method: request.method,
        headers,
        body: request.body ?? null,
        upgrade: request.webSocketProtocol ? "websocket" : null,
      },
      {
        timeoutMs: this.#timeoutMs,
        signal: request.signal,
        onHeaders: (replied) => {
          const lines = replied["set-cookie"];
          if (!lines) return;
          const [now, date] = [Date.now(), dateOf(replied)];
          keep?.([lines].flat().flatMap((line) => parseSetCookie(line, url, now, date) ?? []));
        },
      },
    );
    // A gateway may answer any request with a gRPC failure, and an empty 200 must not pass for data.
    const isFailure = Number(reply.headers["grpc-status"]) > 0;
    if (isFailure || headers["content-type"]?.startsWith("application/grpc-web")) {
      reply.grpc = readGrpcReply(reply);
      if (reply.grpc.text) reply.grpc.text = scrub(reply.grpc.text, headers);
    }
    return reply;
  }

  #headersFor(url: URL, request: HttpRequest, jar: StoredJar | null): Record<string, string> {
    // Not a spread, for the reason that `encodeCall` gives.
    const headers: Record<string, string> = Object.assign({}, request.headers);
    headers.host = url.host;
    headers["user-agent"] = this.browser.userAgent;
    headers["accept-encoding"] = ACCEPT_ENCODING;
    if (this.browser.locale) headers["accept-language"] ??= this.browser.locale;
    if (request.webSocketProtocol) {
      const bearer = request.authorize?.().replace(/^Bearer /, ", ") ?? "";
      headers["sec-websocket-protocol"] = request.webSocketProtocol + bearer;
    } else if (request.authorize) headers.authorization = request.authorize();
    const cookie = jar?.header(url);
    if (cookie) headers.cookie = cookie;
    else if ("cookie" in headers) delete headers.cookie;
    return headers;
  }
}
