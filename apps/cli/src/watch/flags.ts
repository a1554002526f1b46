import type { WebhookFormat } from "@snapcap/webhook";
import type { GlobalFlags } from "../grammar/invocation.ts";

/** The flags of the `watch` commands. Only `snapcap watch` has those from `type` on. */
export interface WatchFlags extends GlobalFlags {
  once?: boolean;
  live?: boolean;
  consumer: string;
  interval: number;
  type?: string[];
  own?: boolean;
  exec?: string;
  webhook?: string;
  webhookFormat?: WebhookFormat;
  test?: boolean;
}
