import { unescape as percentDecode } from "node:querystring";
import { SnapcapError } from "@snapcap/core";
import { proxyRefusal } from "@snapcap/core/internal";
import type { WebhookFormat } from "./formats.ts";
import { oneLine } from "./summary.ts";

/** What a receiver answered. */
export interface Answer {
  status: number;
  retryAfterMs?: number | undefined;
  /** The start of a failure's body. */
  said?: string;
}

const WORD = /[\p{L}\p{N}]+/gu;
const UNTRUSTED = /SELF_SIGNED_CERT|UNABLE_TO_(VERIFY_LEAF|GET_ISSUER)/;
const CHECK_PROXY = " If it is the proxy that failed, check HTTPS_PROXY, HTTP_PROXY and NO_PROXY.";

/** The error for a request that got no answer. It has no cause, since a socket's names the host. */
export function unreachable(error: NodeJS.ErrnoException, hasProxy: boolean): SnapcapError {
  const { code = "a broken reply" } = error;
  const advice = UNTRUSTED.test(code)
    ? "Its certificate is not trusted. Name a file with it, or its issuer's, in NODE_EXTRA_CA_CERTS."
    : `Check the URL, and that its receiver is running.${hasProxy ? CHECK_PROXY : ""}`;
  const message = `The webhook failed: ${code}. ${advice}`;
  return proxyRefusal(error, "the webhook") ?? new SnapcapError("network", message);
}

/** The error for an answer that is no 2xx. With plain HTTP, a proxy may have given it. */
export function refusal(answer: Answer, format: WebhookFormat, mayBeProxy: boolean): SnapcapError {
  const { status, retryAfterMs, said } = answer;
  // Discord and Slack answer 404 for a webhook that was deleted, and Discord bars those who go on.
  const isGone = status === 410 || (status === 404 && (format === "discord" || format === "slack"));
  const cause = `The webhook answered HTTP ${status}${said ? `: "${said}"` : ""}.`;
  const advice = isGone ? "It takes no more events: give another URL." : adviceFor(answer);
  return new SnapcapError("rpc", `${cause} ${advice}${mayBeProxy ? CHECK_PROXY : ""}`, {
    status,
    retryAfterMs,
    reason: isGone ? "webhook_gone" : undefined,
  });
}

function adviceFor({ status, retryAfterMs }: Answer): string {
  if (retryAfterMs) return `It asks for a pause of ${Math.ceil(retryAfterMs / 1000)} s.`;
  if (status < 400) return "Redirects are not followed: give the URL that it leads to.";
  if ([404, 405, 501].includes(status)) return "Check the URL, and that its receiver takes POST.";
  return "Only a 2xx counts as delivered: check its receiver, and the format that it expects.";
}

/** A receiver's words as one short line. Many repeat the request, so each word of `secrets` is hidden. */
export function receiversWords(body: string, secrets: string): string {
  const hidden = `${secrets} ${percentDecode(secrets)}`.toLowerCase().match(WORD) ?? [];
  // A longer word is also found behind an escape, as in %2Ftoken.
  const isHidden = (word: string): boolean =>
    hidden.some((secret) => (secret.length > 3 ? word.includes(secret) : word === secret));
  const text = body.replace(/<[^>]*>/g, " ");
  return oneLine(
    text.replace(WORD, (word) => (isHidden(word.toLowerCase()) ? "***" : word)),
    200,
  );
}
