import { isSnapcapError, SnapcapError } from "@snapcap/core";
import { onAbort, untilAborted } from "@snapcap/core/internal";
import type { PollClient } from "./clients.ts";
import type { Settings, TenantEvent } from "./options.ts";
import type { Registry } from "./registry.ts";
import { readCookieFile } from "./tenants-file.ts";

/** How long an `onEvent` under way may go on once its poll is stopped. */
const STOP_GRACE_MS = 1000;

/** How a poll failed, and who can fix that. */
export interface PollFailure {
  error: unknown;
  /** `session`: only a person can. `onEvent`: the host's own code. `other`: time may. */
  source: "session" | "onEvent" | "other";
  /** The cookie file as it was tried, so that one which was replaced since counts as new. */
  cookies?: Uint8Array | undefined;
}

/** What a poll works with. */
export interface Polling extends PollClient {
  settings: Settings;
  registry: Registry;
  signal: AbortSignal;
}

/**
 * Syncs a tenant once, and delivers what changed. A tenants file's cookie file is imported only when
 * the store has no usable session, since the stored cookies may have rotated past the file's.
 */
export async function poll(polling: Polling): Promise<PollFailure | undefined> {
  const { client, entry, signal } = polling;
  const failure = await syncAndDeliver(polling, !client.isAuthenticated());
  const path = entry.fromFile?.session;
  if (failure?.source !== "session" || !path) return failure;
  let cookies: Uint8Array | undefined;
  try {
    cookies = await readCookieFile(path);
    await client.importSession(cookies, { signal });
  } catch (error) {
    return { error, source: isSnapcapError(error, "store") ? "other" : "session", cookies };
  }
  const second = await syncAndDeliver(polling, true);
  return second && { ...second, cookies };
}

async function syncAndDeliver(
  polling: Polling,
  needsBearer: boolean,
): Promise<PollFailure | undefined> {
  const { client, entry, fence, settings, registry, signal } = polling;
  // Any friend change also fires `change`, so `changedAt` is set whichever types the host wants.
  const types = settings.pollsFriends ? [...settings.types, "change" as const] : settings.types;
  let changedAt: number | undefined;
  try {
    if (needsBearer) await client.authenticate({ sync: false, signal });
    for await (const event of client.watch({ types, once: true, signal })) {
      if (event.type !== "message" && !changedAt) {
        // Before `onEvent`, so that a `client(id)` in there has the change.
        changedAt = Date.now();
        await registry.update(entry.id, (known) => known && { ...known, changedAt });
      }
      if (!settings.types.includes(event.type)) continue;
      await fence.assertListed();
      fence.assertHeld();
      try {
        await deliver({ tenant: entry.id, ...event }, settings, signal);
      } catch (error) {
        return { error, source: "onEvent" };
      }
    }
    return undefined;
  } catch (error) {
    const isUnusable =
      isSnapcapError(error, "sign_in_required") || isSnapcapError(error, "wrong_account");
    return { error, source: isUnusable ? "session" : "other" };
  }
}

/** Calls `onEvent` with a time limit: one that hangs would hold a concurrency slot for ever. */
async function deliver(event: TenantEvent, settings: Settings, stop: AbortSignal): Promise<void> {
  stop.throwIfAborted();
  const { onEvent, eventTimeoutMs } = settings;
  const deadline = new AbortController();
  const { signal } = deadline;
  let timer = setTimeout(() => deadline.abort(tooSlow(eventTimeoutMs)), eventTimeoutMs);
  const stopListening = onAbort(stop, () => {
    clearTimeout(timer);
    timer = setTimeout(() => deadline.abort(stop.reason), STOP_GRACE_MS);
  });
  try {
    await untilAborted(Promise.resolve(onEvent(event, { signal })), signal);
  } finally {
    clearTimeout(timer);
    stopListening();
  }
}

function tooSlow(ms: number): SnapcapError {
  const message = `An event was not taken within ${ms / 1000} s, so it will come again. Check what takes the events, or raise eventTimeoutMs.`;
  return new SnapcapError("limit", message);
}
