import { parseOptions } from "@snapcap/core/internal";
import { cleanUserAgent } from "@snapcap/native/internal";
import * as z from "zod";

const ID_RULE =
  "must be text of 1 to 64 ASCII letters, digits, _, -, @ and dots, " +
  "with no dot or - first and no dot last, since it becomes a file name";
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;

/** An id names its tenant's store, so it is safe as a file name on every system. */
export const tenantId: z.ZodString = z
  .string(ID_RULE)
  .regex(/^\w[\w.@-]{0,63}(?<!\.)$/, ID_RULE)
  .refine((text) => !WINDOWS_DEVICE.test(text), "is a device's name on Windows; choose another");

/** Throws a `config` error unless the value is a valid id. */
export function assertTenantId(id: unknown): void {
  parseOptions(tenantId, id, "id");
}

export const USER_AGENT_RULE =
  "must be the navigator.userAgent of the holder's browser, on one line";

/** Takes a user agent as people paste it, and gives it without a label or quotes. */
export const tenantUserAgent: z.ZodType<string, string> = z
  .string(USER_AGENT_RULE)
  .transform(cleanUserAgent)
  .pipe(z.string(USER_AGENT_RULE));
