import type { Intrinsics } from "./intrinsics.ts";

/** A realm's `DOMException`. */
export type DomExceptionClass = new (message?: string, name?: string) => Error;

/** happy-dom's class has no `code`, and extends the host's `Error`, which scripts do not know. */
export function makeDomException(js: Intrinsics): DomExceptionClass {
  return class DOMException extends js.Error {
    constructor(message = "", name = "Error") {
      super(message);
      Object.defineProperty(this, "name", { value: String(name), configurable: true });
    }

    get code(): number {
      return new globalThis.DOMException("", this.name).code;
    }

    get [Symbol.toStringTag](): string {
      return "DOMException";
    }
  };
}
