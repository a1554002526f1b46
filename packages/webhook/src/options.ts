import { SnapcapError } from "@snapcap/core";
import { MAX_TIMER_MS, parseOptions } from "@snapcap/core/internal";
import { Webhook } from "standardwebhooks";
import * as z from "zod";
import { formatFor, type WebhookFormat } from "./formats.ts";

/** Where events go. */
export interface WebhookOptions {
  /** An `http` or `https` URL. A user name and password in it are sent as Basic authentication. */
  url: string;
  /** What is posted. Default: that of the service at the URL's host, or else `json`. */
  format?: WebhookFormat | undefined;
  /** Signs each request: 16 bytes or more in base64, with or without `whsec_` in front. Default: none. */
  secret?: string | undefined;
  /** How long the receiver has to answer. Default 30,000. */
  timeoutMs?: number | undefined;
}

/** Options that have been checked. */
export interface Settings {
  url: URL;
  format: WebhookFormat;
  signer: Webhook | undefined;
  timeoutMs: number;
}

const MIN_SECRET_BYTES = 16;
const MAKE_SECRET =
  process.platform === "win32"
    ? `node -p "require('crypto').randomBytes(32).toString('base64')"`
    : "openssl rand -base64 32";

const schema = z.object(
  {
    url: z.string(),
    format: z.enum(["json", "discord", "slack", "ntfy"]).optional(),
    secret: z.string().optional(),
    timeoutMs: z.number().positive().max(MAX_TIMER_MS).default(30_000),
  },
  "must be {url, format?, secret?, timeoutMs?}",
);

/** Throws a `config` error that names the bad option, and never its value. */
export function checkOptions(options: WebhookOptions): Settings {
  const given = parseOptions(schema, options, "webhook");
  const url = parseUrl(given.url);
  const { format = formatFor(url), secret, timeoutMs } = given;
  // Without it, Discord answers 204 even for a message that it then fails to save.
  if (format === "discord") url.searchParams.set("wait", "true");
  return { url, format, signer: secret === undefined ? undefined : signerOf(secret), timeoutMs };
}

function parseUrl(text: string): URL {
  if (/^\s*https?:\/\//i.test(text) && URL.canParse(text)) return new URL(text);
  const message = "webhook.url: must be a URL that starts with https:// or http://.";
  throw new SnapcapError("config", message, { reason: "webhook_url" });
}

function signerOf(secret: string): Webhook {
  try {
    const bytes = Buffer.from(secret.replace(/^whsec_/, ""), "base64");
    if (bytes.length >= MIN_SECRET_BYTES) return new Webhook(secret);
  } catch {
    // Not passed on as a cause: it would quote a letter of the secret.
  }
  const rule = `base64 of ${MIN_SECRET_BYTES} bytes or more, with or without whsec_ in front`;
  const message = `webhook.secret: must be ${rule}. \`${MAKE_SECRET}\` makes one.`;
  throw new SnapcapError("config", message, { reason: "webhook_secret" });
}
