import type { Realm } from "../realm/realm.ts";
import { defineHandlers, defineStates, PROGRESS_EVENTS } from "../web/event-handlers.ts";
import type { Send } from "./send.ts";
import { readBody, takeBody } from "./xhr-body.ts";
import { State, XhrTransfer } from "./xhr-transfer.ts";

type TargetClass = Realm["window"]["EventTarget"];

const RESPONSE_TYPES = ["", "text", "json", "arraybuffer", "blob", "document"];

/** Gives a realm its own asynchronous `XMLHttpRequest`. */
export function installXhr(realm: Realm, send: Send): void {
  const Target = (): TargetClass => realm.own("XMLHttpRequestEventTarget");
  realm.define("XMLHttpRequestEventTarget", () => {
    class XMLHttpRequestEventTarget extends realm.window.EventTarget {}
    defineHandlers(XMLHttpRequestEventTarget.prototype, PROGRESS_EVENTS);
    return XMLHttpRequestEventTarget;
  });
  realm.define("XMLHttpRequestUpload", () => class XMLHttpRequestUpload extends Target() {});
  realm.define("XMLHttpRequest", () => makeXhr(realm, send, Target()));
}

function makeXhr(realm: Realm, send: Send, Target: TargetClass): object {
  const badState = (why: string): Error => realm.exception("InvalidStateError", why);

  class XMLHttpRequest extends Target {
    withCredentials = false;
    readonly upload = new (realm.own<TargetClass>("XMLHttpRequestUpload"))();
    readonly #transfer = new XhrTransfer(realm, this, this.upload);
    #request: { method: string; url: URL; headers: Headers } | undefined;
    #responseType = "";
    #mimeType: string | undefined;
    #timeout = 0;
    #response: unknown;

    get readyState(): number {
      return this.#transfer.state;
    }
    get status(): number {
      return this.#transfer.reply?.status ?? 0;
    }
    get statusText(): string {
      return this.#transfer.reply?.statusText ?? "";
    }
    get responseURL(): string {
      return this.#transfer.reply?.url ?? "";
    }
    get timeout(): number {
      return this.#timeout;
    }
    set timeout(ms: number) {
      this.#timeout = ms >>> 0;
      this.#transfer.limitTime(this.#timeout);
    }
    get responseType(): string {
      return this.#responseType;
    }
    set responseType(type: string) {
      if (this.#transfer.state >= State.LOADING) throw badState("The reply is being read already.");
      if (RESPONSE_TYPES.includes(type)) this.#responseType = type;
    }

    get response(): unknown {
      const { reply, state } = this.#transfer;
      const isText = this.#isText();
      if (!reply || state < (isText ? State.LOADING : State.DONE)) return isText ? "" : null;
      const type = this.#mimeType ?? reply.headers.get("content-type") ?? "";
      this.#response ??= readBody(realm, reply.body, type, this.#responseType);
      return this.#response;
    }

    get responseText(): unknown {
      if (!this.#isText()) throw badState('responseText needs the responseType "" or "text".');
      return this.response;
    }

    get responseXML(): unknown {
      return this.#responseType === "document" ? this.response : null;
    }

    open(method: string, url: string, ...rest: unknown[]): void {
      const base = realm.window.location.href;
      if (!/^[\w!#$%&'*+.^`|~-]+$/.test(method) || !URL.canParse(`${url}`, base)) {
        throw realm.exception("SyntaxError", "The method or the URL is not valid.");
      }
      if (/^(connect|trace|track)$/i.test(method)) {
        throw realm.exception("SecurityError", "A page may not use that method.");
      }
      if (rest.length > 0 && !rest[0]) {
        throw realm.exception(
          "InvalidAccessError",
          "The sandbox does not allow synchronous requests.",
        );
      }
      const name = /^(delete|get|head|options|post|put)$/i.test(method)
        ? method.toUpperCase()
        : method;
      this.#request = { method: name, url: new URL(`${url}`, base), headers: new Headers() };
      this.#response = undefined;
      this.#transfer.open();
    }

    setRequestHeader(name: string, value: string): void {
      const { headers } = this.#unsent();
      try {
        headers.append(name, value);
      } catch {
        throw realm.exception("SyntaxError", "The header's name or value is not valid.");
      }
    }

    send(value?: unknown): void {
      const request = this.#unsent();
      const hasBody = value !== undefined && value !== null && !/^(GET|HEAD)$/.test(request.method);
      const body = hasBody ? takeBody(value) : undefined;
      if (body?.type && !request.headers.has("content-type"))
        request.headers.set("content-type", body.type);
      const credentials = this.withCredentials ? "include" : "same-origin";
      this.#transfer.start(
        send,
        { ...request, credentials, redirect: "follow", channel: "xhr" },
        body,
      );
      this.#transfer.limitTime(this.#timeout);
    }

    abort(): void {
      this.#transfer.abort();
    }
    overrideMimeType(type: string): void {
      this.#mimeType = `${type}`;
    }

    getResponseHeader(name: string): string | null {
      return new Map(this.#transfer.reply?.headers).get(`${name}`.toLowerCase()) ?? null;
    }

    getAllResponseHeaders(): string {
      const headers = [...(this.#transfer.reply?.headers ?? [])];
      return headers.map(([name, value]) => `${name}: ${value}\r\n`).join("");
    }

    #isText(): boolean {
      return this.#responseType === "" || this.#responseType === "text";
    }

    #unsent(): { method: string; url: URL; headers: Headers } {
      const { state, sent } = this.#transfer;
      if (this.#request && state === State.OPENED && !sent) return this.#request;
      throw badState("The request must be opened, and not yet sent.");
    }
  }
  defineHandlers(XMLHttpRequest.prototype, ["readystatechange"]);
  defineStates(XMLHttpRequest, Object.keys(State));
  return XMLHttpRequest;
}
