export type { WebhookFormat } from "./formats.ts";
export type { WebhookOptions } from "./options.ts";
export { type Summarized, summarize } from "./summary.ts";
export { createWebhook, type SendEvent, type SendOptions, webhookFromEnv } from "./webhook.ts";
