/** One request that arrived. It holds no header, cookie, bearer or body. */
export interface LoggedRequest {
  /** The bare name, such as `SyncFriendData` or `mint`; `unknown` for an address that has none. */
  readonly method: string;
  /** The username of the live session that it came from. */
  readonly account: string | undefined;
  /** When it arrived, in milliseconds since 1970, on a clock that never goes back. */
  readonly time: number;
  /** The reply's HTTP status; 0 where the connection was cut before one. */
  readonly status: number;
  /** Why it was turned away, if it was. */
  readonly problem: string | undefined;
}

const MAX_LOGGED = 10_000;

/** Counts by method, by account, by both and in all. */
class Tally {
  readonly #counts = new Map<string, number>();

  add(method: string, account: string | undefined): void {
    const keys = [method, ""].flatMap((one) => [`${one} ${account ?? ""}`, `${one} `]);
    for (const key of new Set(keys)) this.#counts.set(key, (this.#counts.get(key) ?? 0) + 1);
  }

  get(method = "", account = ""): number {
    return this.#counts.get(`${method} ${account}`) ?? 0;
  }
}

/** What the emulator saw, in bounded memory. */
export class Records {
  readonly arrived: Tally = new Tally();
  readonly applied: Tally = new Tally();
  readonly #ring: LoggedRequest[] = [];
  #next = 0;

  get requests(): LoggedRequest[] {
    return [...this.#ring.slice(this.#next), ...this.#ring.slice(0, this.#next)];
  }

  log(request: LoggedRequest): void {
    this.arrived.add(request.method, request.account);
    this.#ring[this.#next] = request;
    this.#next = (this.#next + 1) % MAX_LOGGED;
  }
}
