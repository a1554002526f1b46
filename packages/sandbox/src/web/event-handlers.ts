import { type Event, type EventTarget, ProgressEvent } from "happy-dom";

/** The events of a transfer, in `XMLHttpRequest` and `FileReader` alike. */
export const PROGRESS_EVENTS: readonly string[] = [
  "loadstart",
  "progress",
  "abort",
  "error",
  "load",
  "timeout",
  "loadend",
];

/**
 * Adds `on…` properties to a class. happy-dom's own run after all listeners and without `this`;
 * a browser's run in the order in which they were first set.
 */
export function defineHandlers(prototype: EventTarget, types: readonly string[]): void {
  for (const type of types) {
    const handlers = new WeakMap<EventTarget, unknown>();
    const listener = function (this: EventTarget, event: Event): void {
      const handler = handlers.get(this);
      if (typeof handler === "function") handler.call(this, event);
    };
    Object.defineProperty(prototype, `on${type}`, {
      configurable: true,
      enumerable: true,
      get(this: EventTarget): unknown {
        return handlers.get(this) ?? null;
      },
      set(this: EventTarget, handler: unknown): void {
        const isSet = typeof handler === "function";
        handlers.set(this, isSet ? handler : null);
        this[isSet ? "addEventListener" : "removeEventListener"](type, listener);
      },
    });
  }
}

/** Fires a `ProgressEvent`. A `total` of 0 stands for an unknown length. */
export function fireProgress(target: EventTarget, type: string, loaded = 0, total = 0): void {
  target.dispatchEvent(new ProgressEvent(type, { lengthComputable: total > 0, loaded, total }));
}

/** Puts numbered states on a class and on its instances. */
export function defineStates(owner: { prototype: object }, names: readonly string[]): void {
  const states = Object.fromEntries(names.map((name, value) => [name, value]));
  Object.assign(owner, states);
  Object.assign(owner.prototype, states);
}
