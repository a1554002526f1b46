/** A running server. */
export interface Service {
  /** What a driver connects to. It stays the same across restarts. */
  readonly url: string;
  /** Ends the server as a crash would, and keeps its folder. */
  kill(): Promise<void>;
  /** Starts it again after `kill()`, and resolves when it takes connections. */
  start(): Promise<void>;
  /** `kill()`, then `start()`. */
  restart(): Promise<void>;
  /** Like `restart()`, but it comes back with no data, as a replaced machine would. */
  restartEmpty(): Promise<void>;
  /** Stops it with SIGSTOP: connections stay open, new ones are accepted, and nothing answers. */
  freeze(): Promise<void>;
  /** Lets it go on after `freeze()`. */
  thaw(): Promise<void>;
  /**
   * Redis: a replica becomes the primary and takes over the URL, while the open connections stay
   * on the old primary, which is now a replica. Postgres: it comes back as a standby, and is
   * promoted. `meanwhile` runs while the URL still leads to a server that takes no writes.
   */
  failOver(meanwhile?: () => Promise<unknown>): Promise<void>;
  /** Ends the server for good, and deletes its folder. */
  stop(): Promise<void>;
}
