import {
  type CallOptions,
  type DataStore,
  type Rpc,
  type RpcMethod,
  SnapcapError,
  type UserId,
} from "@snapcap/core";
import {
  deleteKey,
  importLate,
  parseOptions,
  signalOf,
  untilAborted,
} from "@snapcap/core/internal";
import {
  type Account,
  decodeCall,
  encodeCall,
  type HttpReply,
  type HttpRequest,
  isUnauthenticated,
  JAR_KEY,
  readJar,
  Transport,
  toToughJson,
  updateJar,
} from "@snapcap/transport";
import type { Grant } from "./handshake.ts";
import {
  hasSession,
  type ImportOptions,
  type ImportResult,
  storeImport,
  withSkippedImport,
} from "./import-session.ts";
import { requestLogout } from "./logout.ts";
import { Minter, sessionEnded } from "./minter.ts";
import { optionsSchema, type SessionOptions } from "./options.ts";
import { HOW_TO_EXPORT, liveSession } from "./session-cookie.ts";
import type { SessionInput } from "./session-file/parse.ts";
import { readWhoAmI, whoAmIRequest } from "./who-am-i.ts";

/** 0 logged out, 1 logged in, 2 in progress, 3 waiting for the holder. */
export type AuthState = 0 | 1 | 2 | 3;

/** One holder's session with the service, and the `Rpc` that the API packages call through. */
export class Session implements Rpc {
  readonly #transport: Transport;
  readonly #store: DataStore;
  readonly #minter: Minter;
  #importSkipped = false;

  constructor(options: SessionOptions) {
    this.#transport = new Transport(options);
    this.#store = options.dataStore;
    const { credentials, signIn } = parseOptions(optionsSchema, options, "options");
    this.#minter = new Minter({
      transport: this.#transport,
      store: this.#store,
      credentials,
      signIn,
    });
  }

  /** The transport that this session's requests leave through. */
  get transport(): Transport {
    return this.#transport;
  }

  /** The holder, once a bearer has been minted. */
  get self(): Account | undefined {
    const { account } = this.#minter;
    return account && { ...account };
  }

  /** Stores the service's cookies from what a browser gave. Only `verify` makes it use the network. */
  async importSession(input: SessionInput, options: ImportOptions = {}): Promise<ImportResult> {
    const signal = signalOf(options);
    const result = await untilAborted(this.#import(input, options), signal);
    this.#importSkipped = result.outcome === "kept";
    if (!this.#importSkipped) this.#minter.jarChanged();
    return result;
  }

  async #import(input: SessionInput, options: ImportOptions): Promise<ImportResult> {
    // Checked before parsing: a file that is imported at each start expires, while the store's
    // cookies are renewed.
    if (options.ifAbsent && hasSession(await readJar(this.#store))) return { outcome: "kept" };
    const { readImport } = await importLate(() => import("./session-file/read-import.ts"));
    const { set, userAgent } = readImport(input);
    const named = userAgent !== undefined && { userAgent };
    if (!options.verify) return { outcome: await storeImport(this.#store, set, options), ...named };
    await this.#minter.verify(set, options.signal);
    return { outcome: "stored", ...named };
  }

  /** The stored session as a text that `importSession` takes. Guard it like a password. */
  async exportSession(options?: CallOptions): Promise<string> {
    const signal = signalOf(options);
    await untilAborted(this.#transport.jar.flush(), signal);
    const record = await untilAborted(readJar(this.#store), signal);
    const set = [record, record?.pending].find((held) => liveSession(held?.cookies));
    if (set) return `${JSON.stringify(toToughJson(set.cookies), null, 2)}\n`;
    throw new SnapcapError("sign_in_required", `There is no session to export. ${HOW_TO_EXPORT}`);
  }

  /** Mints a bearer from the stored cookies, or signs in, or throws `sign_in_required`. */
  async authenticate(options?: CallOptions): Promise<void> {
    await this.#minter.mint("authenticate", signalOf(options)).catch((error) => {
      throw this.#importSkipped ? withSkippedImport(error) : error;
    });
  }

  /** Mints a new bearer, and never signs in. */
  async refreshAuthToken(options?: CallOptions): Promise<void> {
    return this.#minter.mint("refresh", signalOf(options));
  }

  /** Asks the service for the holder's current names, and remembers them as `self`. */
  async whoAmI(options?: CallOptions): Promise<Account> {
    const signal = signalOf(options);
    const owner = readWhoAmI(await this.#send(whoAmIRequest(this.#minter.headers), signal));
    if (this.#minter.account?.userId === owner.userId) this.#minter.account = owner;
    const saving = updateJar(this.#store, (stored) =>
      stored?.owner?.userId === owner.userId ? { ...stored, owner } : stored,
    );
    await untilAborted(saving, signal);
    return { ...owner };
  }

  /** Ends the session at the service, then deletes it here. `force` deletes it even if that fails. */
  async logout(force = false, options?: CallOptions): Promise<void> {
    if (typeof force !== "boolean") {
      throw new SnapcapError("config", "force must be true or false. Options come second.");
    }
    const { report } = this.#transport;
    const signal = signalOf(options);
    await requestLogout(this.#transport, this.#minter.headers, signal).catch((error) => {
      if (!force || signal?.aborted) throw error;
      report(error);
    });
    await untilAborted(this.#end(), signal);
  }

  /** Ends the session here and deletes it from the store. The service is told nothing. */
  async forget(options?: CallOptions): Promise<void> {
    const signal = signalOf(options);
    await untilAborted(this.#end(), signal);
  }

  #end(): Promise<void> {
    return this.#minter.end(async () => {
      await this.#transport.jar.forget();
      await deleteKey(this.#store, JAR_KEY);
    });
  }

  /** Whether a bearer is held. */
  isAuthenticated(): boolean {
    return this.#minter.grant !== undefined;
  }

  /** Whether this object has ever held a bearer. */
  hasEverLoggedIn(): boolean {
    return this.#minter.everGranted;
  }

  /** The bearer, or an empty string. */
  getAuthToken(): string {
    return this.#minter.grant?.bearer ?? "";
  }

  /** 0 logged out, 1 logged in, 2 in progress, 3 waiting for the holder. */
  getAuthState(): AuthState {
    if (this.#minter.waitingForHolder) return 3;
    if (this.#minter.busy) return 2;
    return this.#minter.grant ? 1 : 0;
  }

  /** The holder's id. It mints first if the account is not known yet. */
  async userId({ signal }: CallOptions = {}): Promise<UserId> {
    signal?.throwIfAborted();
    if (!this.#minter.account) await this.#minter.mint("call", signal);
    if (!this.#minter.account) throw sessionEnded();
    return this.#minter.account.userId;
  }

  /** Makes one call as the holder, and mints first if there is no bearer. */
  async call<Request, Reply>(
    method: RpcMethod<Request, Reply>,
    request: Request,
    options?: CallOptions,
  ): Promise<Reply> {
    const http = encodeCall(method, request, this.#minter.headers);
    return decodeCall(method, await this.#send(http, options?.signal));
  }

  /** Sends any request as the holder, such as the push socket's handshake, and gives its reply. */
  send(request: HttpRequest): Promise<HttpReply> {
    return this.#send({ ...request }, request.signal);
  }

  /** The id of the store's account. It needs no network, so it works with a dead session too. */
  async storedUserId(options?: CallOptions): Promise<UserId | undefined> {
    const signal = signalOf(options);
    const { account } = this.#minter;
    return (account ?? (await untilAborted(readJar(this.#store), signal))?.owner)?.userId;
  }

  /** Reads the store. If the session has left it, this ends it and throws `sign_in_required`. */
  async checkSession(options?: CallOptions): Promise<void> {
    await this.#minter.check(signalOf(options));
  }

  /** Calls `listener` whenever the session ends, until the function that this returns is called. */
  onSessionEnd(listener: (reason?: unknown) => void): () => void {
    const entry = (reason?: unknown): void => listener(reason);
    this.#minter.endListeners.add(entry);
    return () => void this.#minter.endListeners.delete(entry);
  }

  /** Sends with a bearer. After a 401, which means that nothing was done, it sends once more. */
  async #send(request: HttpRequest, signal: AbortSignal | undefined): Promise<HttpReply> {
    const minter = this.#minter;
    const { generation } = minter;
    let used: Grant | undefined;
    request.signal = signal;
    request.authorize = () => {
      used = minter.grant;
      if (!used || minter.generation !== generation) throw sessionEnded();
      return `Bearer ${used.bearer}`;
    };

    if (!minter.grant) await minter.mint("call", signal);
    const reply = await this.#transport.send(request);
    const isRefusedHandshake = request.webSocketProtocol !== undefined && reply.status === 403;
    if (!isUnauthenticated(reply) && !isRefusedHandshake) return reply;
    if (minter.generation !== generation) throw sessionEnded();
    if (!minter.grant || minter.grant === used) await minter.mint("call", signal);
    return this.#transport.send(request);
  }
}

/** Makes a session on a store. It does no I/O until it is used. */
export function createSession(options: SessionOptions): Session {
  return new Session(options);
}
