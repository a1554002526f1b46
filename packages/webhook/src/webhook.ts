import { type CallOptions, SnapcapError } from "@snapcap/core";
import { basicAuthorization, signalOf } from "@snapcap/core/internal";
import { receiversWords, refusal } from "./failures.ts";
import { bodyOf } from "./formats.ts";
import { checkOptions, type Settings, type WebhookOptions } from "./options.ts";
import { post, routeTo } from "./post.ts";

/** A timer may fire this early, and a caller that slept on one has waited as told. */
const EARLY_MS = 10;

/** The options of one delivery. */
export interface SendOptions extends CallOptions {
  /** The `webhook-id`, by which a receiver drops repeats. Default: the event's `id`. */
  id?: string | undefined;
}

/** Posts an event once. It resolves on a 2xx, and otherwise rejects with a `SnapcapError`. */
export type SendEvent = <Event extends { id: string }>(
  event: Event,
  options?: SendOptions,
) => Promise<void>;

/** Checks the options, and does no I/O. No error shows any part of the URL: it is often the secret. */
export function createWebhook(options: WebhookOptions): SendEvent {
  const route = routeTo(checkOptions(options));
  const { url, format } = route;
  const mayBeProxy = route.hasProxy && url.protocol === "http:";
  // Kept here, so that one Retry-After holds back every caller, such as each of a host's tenants.
  let pause = { status: 0, until: 0 };
  return async (event, sendOptions) => {
    const signal = signalOf(sendOptions);
    const id: unknown = sendOptions?.id ?? event?.id;
    if (typeof id !== "string" || !/^[!-~]{1,256}$/.test(id)) {
      const rule = "up to 256 ASCII characters, with no space";
      throw new SnapcapError("config", `A webhook's event needs an id of ${rule}.`);
    }
    // It follows every other friend event, so a person would get each notice twice.
    if (format !== "json" && Object(event).type === "change") return;
    const leftMs = Math.ceil(pause.until - performance.now());
    if (leftMs > EARLY_MS) throw refusal({ ...pause, retryAfterMs: leftMs }, format, mayBeProxy);

    const body = bodyOf(format, event);
    const answer = await post(route, { headers: headersOf(route, id, body), body }, signal);
    const { status, retryAfterMs, said = "" } = answer;
    if (status < 300) return;
    if (retryAfterMs) pause = { status, until: performance.now() + retryAfterMs };
    // A receiver may repeat a message's text in any encoding, so no filter could hide it.
    const words = body.includes('"cleartextBody":') ? "" : receiversWords(said, secretsOf(url));
    throw refusal({ ...answer, said: words }, format, mayBeProxy);
  };
}

/** `createWebhook` with `SNAPCAP_WEBHOOK_URL` and `SNAPCAP_WEBHOOK_SECRET`, or nothing if there is no URL. */
export function webhookFromEnv(
  options: { [Name in "url" | "format" | "timeoutMs"]?: WebhookOptions[Name] | undefined },
  env: Record<string, string | undefined> = process.env,
): SendEvent | undefined {
  const url = options.url ?? (env.SNAPCAP_WEBHOOK_URL || undefined);
  const secret = env.SNAPCAP_WEBHOOK_SECRET || undefined;
  if (url !== undefined) return createWebhook({ ...options, url, secret });
  if (!options.format) return undefined;
  const advice = "Give --webhook, or set SNAPCAP_WEBHOOK_URL.";
  throw new SnapcapError("config", `A webhook has a format and no URL. ${advice}`);
}

function headersOf(settings: Settings, id: string, body: string): Record<string, string> {
  const { url, format, signer } = settings;
  // Each try is signed anew, since receivers refuse a timestamp that is a few minutes old.
  const now = new Date();
  const authorization = basicAuthorization(url);
  return {
    "content-type": format === "ntfy" ? "text/plain; charset=utf-8" : "application/json",
    "user-agent": "snapcap",
    "webhook-id": id,
    "webhook-timestamp": String(Math.floor(now.getTime() / 1000)),
    ...(signer && { "webhook-signature": signer.sign(id, now, body) }),
    ...(authorization && { authorization }),
  };
}

/** What no error may repeat: the URL, and the header made from its password. */
function secretsOf(url: URL): string {
  return `${url.href.slice(url.protocol.length)} ${basicAuthorization(url) ?? ""}`;
}
