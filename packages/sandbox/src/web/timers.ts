import type { Realm } from "../realm/realm.ts";

const FRAME_MS = 16;

/** Timers with numeric ids, as a browser's. None throws into the host, and all end with the realm. */
export function installTimers(realm: Realm): void {
  const pending = new Map<number, NodeJS.Timeout>();
  let lastId = 0;

  function start(repeat: boolean, callback: unknown, delay: unknown, args: unknown[]): number {
    const id = ++lastId;
    if (realm.signal.aborted || typeof callback !== "function") return id;
    const fire = (): void => {
      if (!repeat) pending.delete(id);
      realm.guard(() => Reflect.apply(callback, realm.window, args));
    };
    // A browser wraps the delay to 32 bits; Node would print a warning for a larger one.
    pending.set(id, (repeat ? setInterval : setTimeout)(fire, Math.max(Number(delay) | 0, 0)));
    return id;
  }

  function stop(id: unknown): void {
    clearTimeout(pending.get(Number(id)));
    pending.delete(Number(id));
  }

  const now = (): number => realm.own<{ now(): number }>("performance").now();
  Object.assign(realm.window, {
    setTimeout: (callback: unknown, delay: unknown, ...args: unknown[]) =>
      start(false, callback, delay, args),
    setInterval: (callback: unknown, delay: unknown, ...args: unknown[]) =>
      start(true, callback, delay, args),
    requestAnimationFrame: (callback: (time: number) => void) =>
      start(false, () => callback(now()), FRAME_MS, []),
    queueMicrotask: (callback: () => void) => queueMicrotask(() => realm.guard(callback)),
    clearTimeout: stop,
    clearInterval: stop,
    cancelAnimationFrame: stop,
  });
  realm.signal.addEventListener("abort", () => {
    for (const id of pending.keys()) stop(id);
  });
}
