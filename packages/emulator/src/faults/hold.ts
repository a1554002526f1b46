/** A reply that waits for the test. */
export interface Hold {
  /** Resolves once the request has arrived, has taken effect, and its reply is computed. */
  readonly arrived: Promise<void>;
  /** Lets the reply go. Called before the request arrives, it makes the hold pass straight through. */
  release(): void;
}

/** A hold, with the server's end of it. */
export interface PendingHold extends Hold {
  /** Reports the arrival, and resolves on release. */
  wait(): Promise<void>;
}

/** Makes a hold that stays in `unreleased` until it is released. */
export function createHold(unreleased: Set<PendingHold>): PendingHold {
  const [arrived, arrive] = latch();
  const [released, release] = latch();
  const hold: PendingHold = {
    arrived,
    release() {
      unreleased.delete(hold);
      release();
    },
    wait() {
      arrive();
      return released;
    },
  };
  unreleased.add(hold);
  return hold;
}

function latch(): [Promise<void>, () => void] {
  let open = (): void => {};
  const opened = new Promise<void>((resolve) => {
    open = resolve;
  });
  return [opened, open];
}
