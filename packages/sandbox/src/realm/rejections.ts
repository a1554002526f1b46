import { types } from "node:util";

type Handler = (reason: unknown, promise: unknown) => void;

/** By the realm's `Promise.prototype`. */
const handlers = new WeakMap<object, Handler>();
let watching = false;

/** Sends a realm's unhandled rejections to `handler`. The process never hears of them. */
export function claimRejections(realmPromise: PromiseConstructor, handler: Handler): void {
  handlers.set(realmPromise.prototype, handler);
  if (!watching) watch();
  watching = true;
}

/**
 * Node has one hook for all realms. A listener on it would stop the host's own rejections from
 * ending the process, and could not hide ours from the host's listeners. A filter does both.
 */
function watch(): void {
  const emit = process.emit;
  process.emit = function (this: NodeJS.Process, ...args: unknown[]): boolean {
    const [event, first, second] = args;
    if (event === "rejectionHandled" && handlerOf(first)) return true;
    const handler = event === "unhandledRejection" && handlerOf(second);
    if (!handler) return Reflect.apply(emit, this, args);
    handler(first, second);
    return true;
  } as typeof process.emit;
}

function handlerOf(promise: unknown): Handler | undefined {
  if (!types.isPromise(promise)) return undefined;
  for (let at = Object.getPrototypeOf(promise); at; at = Object.getPrototypeOf(at)) {
    if (handlers.has(at)) return handlers.get(at);
  }
  return undefined;
}
