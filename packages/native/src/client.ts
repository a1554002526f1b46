import { createFriends, type IFriendsManager } from "@snapcap/api-friends";
import { createMessaging, type Messaging } from "@snapcap/api-messaging";
import {
  type Account,
  type AuthState,
  createSession,
  type ImportOptions,
  type ImportResult,
  type Session,
  type SessionInput,
} from "@snapcap/auth";
import type { CallOptions, DataStore } from "@snapcap/core";
import { accountWritesEnded, signalOf, untilAborted } from "@snapcap/core/internal";
import { listable } from "@snapcap/datastore/internal";
import type { LiveState } from "@snapcap/push";
import type { Sandbox } from "@snapcap/sandbox";
import { toGate } from "@snapcap/throttle";
import { eraseRecords } from "./erase.ts";
import { createLive, type Live } from "./live.ts";
import { createSandbox, defaultSignIn } from "./optional-peers.ts";
import type { AuthenticateOptions, SnapcapClientOpts } from "./options.ts";
import { type ClientEvent, type ClientWatchOptions, watchAll } from "./watch.ts";

const WEB_APP = "https://www.snapchat.com/web";

/** A client's public members, for typing a stand-in. */
export type ISnapcapClient = Pick<SnapcapClient, keyof SnapcapClient>;

/** One holder's account. Making it does no I/O, and there is nothing to dispose of. */
export class SnapcapClient {
  /** Friends, requests, search and change events. */
  readonly friends: IFriendsManager;
  /** Conversations, their history and new messages. */
  readonly messaging: Messaging;
  readonly #session: Session;
  readonly #dataStore: DataStore;
  readonly #live: Live | undefined;
  #sandbox: Promise<Sandbox> | undefined;

  constructor(options: SnapcapClientOpts) {
    const { consumer, history, throttle, signIn = defaultSignIn } = { ...options };
    const rpc = createSession({ ...options, signIn, gate: toGate(throttle) });
    const dataStore = listable(options.dataStore);
    const parts = { rpc, dataStore, consumer, history, onError: rpc.transport.report };
    this.#session = rpc;
    this.#dataStore = dataStore;
    this.#live = createLive(options.live, rpc, this);
    const friends = createFriends({ ...parts, ...this.#live?.hooks("friends") });
    const namesOf = async (id: string): Promise<Partial<Account> | undefined> =>
      id === rpc.self?.userId ? rpc.self : friends.namesOf(id);
    this.friends = friends;
    this.messaging = createMessaging({ ...parts, namesOf, ...this.#live?.hooks("messages") });
  }

  /** The state of the push socket. It is `off` unless the client is `live` and has a subscription. */
  get liveState(): LiveState {
    return this.#live?.state ?? "off";
  }

  /** The holder, after `authenticate()`. The names are those last seen; `whoAmI()` renews them. */
  get self(): Account | undefined {
    return this.#session.self;
  }

  /** Stores the service's cookies from a cookie file's text or bytes, with no network I/O. */
  importSession(session: SessionInput, options?: ImportOptions): Promise<ImportResult> {
    return this.#session.importSession(session, options);
  }

  /** The stored session as a text that `importSession` takes. Guard it like a password. */
  exportSession(options?: CallOptions): Promise<string> {
    return this.#session.exportSession(options);
  }

  /** Mints a bearer or signs in, then syncs friends once; a failed sync does not fail it. */
  async authenticate(options: AuthenticateOptions = {}): Promise<void> {
    const signal = signalOf(options);
    const { sync = true } = options;
    await this.#session.authenticate({ signal });
    if (sync) await this.friends.refresh({ signal });
  }

  /** Mints a new bearer only. The client does this itself on a 401. */
  refreshAuthToken(options?: CallOptions): Promise<void> {
    return this.#session.refreshAuthToken(options);
  }

  /** Asks the service for the holder's current names. */
  whoAmI(options?: CallOptions): Promise<Account> {
    return this.#session.whoAmI(options);
  }

  /**
   * Ends the session at the service, for the browser that it came from too, and deletes it here.
   * With `force` it is deleted even if the service cannot be told. This is no way to stop a program.
   */
  logout(force?: boolean, options?: CallOptions): Promise<void> {
    return this.#session.logout(force, options);
  }

  /**
   * Ends every subscription, and deletes all that snapcap keeps in this client's store: the session,
   * the history, each consumer's place and the sandbox's storage. The service is told nothing, so
   * call `logout()` first to end the session there.
   */
  async erase(options?: CallOptions): Promise<void> {
    const signal = signalOf(options);
    await this.#session.forget({ signal });
    // Pending writes must end first, or they would bring deleted keys back.
    const closing = this.#sandbox?.then((sandbox) => sandbox.close());
    await untilAborted(Promise.allSettled([closing, accountWritesEnded(this.#dataStore)]), signal);
    await untilAborted(eraseRecords(this.#dataStore), signal);
  }

  /**
   * Polls, and yields friend and message events: every recorded change, in order, even one that
   * was undone since. An event counts as delivered when the next is asked for.
   */
  watch<Type extends ClientEvent["type"] = ClientEvent["type"]>(
    options?: ClientWatchOptions<Type>,
  ): AsyncIterableIterator<Extract<ClientEvent, { type: Type }>> {
    return watchAll(this, options);
  }

  /** This client's sandbox, made when first asked for and again once closed. */
  async sandbox(options?: CallOptions): Promise<Sandbox> {
    const signal = signalOf(options);
    const rpc = this.#session;
    const { transport } = rpc;
    const parts = { dataStore: this.#dataStore, transport, rpc, onError: transport.report };
    const make = (): Promise<Sandbox> =>
      createSandbox({ ...transport.browser, ...parts, url: WEB_APP });
    this.#sandbox = this.#sandbox?.then((made) => (made.closed ? make() : made), make) ?? make();
    return untilAborted(this.#sandbox, signal);
  }

  /** Whether a bearer is held. */
  isAuthenticated(): boolean {
    return this.#session.isAuthenticated();
  }

  /** Whether this client has ever held a bearer. */
  hasEverLoggedIn(): boolean {
    return this.#session.hasEverLoggedIn();
  }

  /** The bearer, or an empty string. */
  getAuthToken(): string {
    return this.#session.getAuthToken();
  }

  /** 0 logged out, 1 logged in, 2 in progress, 3 waiting for the holder. */
  getAuthState(): AuthState {
    return this.#session.getAuthState();
  }
}
