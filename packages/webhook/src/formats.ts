import { SnapcapError, toJson } from "@snapcap/core";
import { oneLine, type Summarized, summarize } from "./summary.ts";

/** What is posted: the event's JSON, or its summary in the form that a service documents. */
export type WebhookFormat = "json" | "discord" | "slack" | "ntfy";

/** Once escaped, this is within Discord's 2,000 characters, Slack's 3,000 and ntfy's 4,096 bytes. */
const MAX_TEXT = 500;
const SUPPRESS_EMBEDS = 4;

/** The format of the service that a URL's host belongs to, or else `json`. */
export function formatFor({ hostname }: URL): WebhookFormat {
  if (/^((ptb|canary)\.)?discord(app)?\.com$/.test(hostname)) return "discord";
  if (/^hooks\.slack(-gov)?\.com$/.test(hostname)) return "slack";
  return hostname === "ntfy.sh" ? "ntfy" : "json";
}

/** The body of an event's request. */
export function bodyOf(format: WebhookFormat, event: object): string {
  if (format === "json") return toJson(event);
  const text = textOf(event);
  if (format === "ntfy") return text;
  return toJson(format === "discord" ? forDiscord(text) : forSlack(text));
}

function textOf(event: Partial<Summarized> & { summary?: unknown }): string {
  const { type, summary = type && summarize({ ...event, type }) } = event;
  const text = typeof summary === "string" && oneLine(summary, MAX_TEXT);
  if (text) return text;
  const advice = 'Give it one, or set the format "json".';
  throw new SnapcapError("config", `This webhook posts only an event's summary. ${advice}`);
}

function forDiscord(text: string): object {
  // Discord has no plain text. A backslash disarms its markup, and before : and / a link too.
  const content = text.replace(/[\\*_~`|<>[\]#@:/-]|(?<=^\d+)\./g, "\\$&");
  return { content, allowed_mentions: { parse: [] }, flags: SUPPRESS_EMBEDS };
}

function forSlack(summary: string): object {
  const text = summary.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
  // The channel shows the block, and a phone's notice shows `text`.
  const blocks = [{ type: "section", text: { type: "plain_text", text, emoji: false } }];
  return { text, blocks, mrkdwn: false, unfurl_links: false, unfurl_media: false };
}
