import { type FriendsEvent, isSnapcapError, type SnapcapClient } from "@snapcap/native";
import { readLimited } from "./read-limited.ts";
import type { Tenant } from "./tenants-file.ts";

/** An event and whose it is, as both runners hand it on. */
export type TenantEvent = FriendsEvent & { version: 1; tenant: string };

/** Takes an event. The baseline moves only once this has resolved. */
export type Deliver = (event: TenantEvent) => Promise<void> | void;

/** The bytes of a tenant's cookie file. */
export function readSessionFile(path: string): Promise<Uint8Array> {
  return readLimited(path, "cookie file");
}

/**
 * One job: syncs a tenant once and delivers what changed. The cookie file is imported only when the
 * store has no usable session, since the stored cookies may have rotated past the file's.
 */
export async function syncTenant(
  client: SnapcapClient,
  { id, session }: Tenant,
  deliver: Deliver,
  signal: AbortSignal,
): Promise<void> {
  const attempt = async (authenticate: boolean): Promise<void> => {
    if (authenticate) await client.authenticate({ sync: false, signal });
    for await (const event of client.friends.watch({ once: true, signal })) {
      await deliver({ version: 1, tenant: id, ...event });
    }
  };
  try {
    await attempt(!client.isAuthenticated());
  } catch (error) {
    const isUnusable =
      isSnapcapError(error, "sign_in_required") || isSnapcapError(error, "wrong_account");
    if (!session || !isUnusable) throw error;
    await client.importSession(await readSessionFile(session), { signal });
    await attempt(true);
  }
}
