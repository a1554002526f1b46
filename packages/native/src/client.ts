import { createFriends, type IFriendsManager } from "@snapcap/api-friends";
import {
  type Account,
  type AuthState,
  createSession,
  type ImportOptions,
  type ImportResult,
  type Session,
  type SessionInput,
} from "@snapcap/auth";
import type { CallOptions } from "@snapcap/core";
import { toGate } from "@snapcap/throttle";
import type { AuthenticateOptions, SnapcapClientOpts } from "./options.ts";

/** A client's public members, for typing a stand-in. */
export type ISnapcapClient = Pick<SnapcapClient, keyof SnapcapClient>;

/** One holder's account. Making it does no I/O, and there is nothing to dispose of. */
export class SnapcapClient {
  /** Friends, requests, search and change events. */
  readonly friends: IFriendsManager;
  readonly #session: Session;

  constructor(options: SnapcapClientOpts) {
    const { dataStore, consumer, throttle } = { ...options };
    const rpc = createSession({ ...options, gate: toGate(throttle) });
    const parts = { rpc, dataStore, consumer, onError: rpc.transport.report };
    this.#session = rpc;
    this.friends = createFriends(parts);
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
  async authenticate({ sync = true, signal }: AuthenticateOptions = {}): Promise<void> {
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
