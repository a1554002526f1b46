import { isSnapcapError, toJson } from "@snapcap/core";
import {
  type ClientEvent,
  createLineWriter,
  type SnapcapClient,
  type WatchOptions,
} from "@snapcap/native";
import { summarize } from "@snapcap/webhook";
import { withClient, withClientOn } from "../account.ts";
import { EVENT_TYPES } from "../grammar/types.ts";
import { interruption as signal } from "../interruption.ts";
import { hint, print } from "../output/streams.ts";
import { type OpenStore, withStore } from "../store/open.ts";
import { acrossSessions, type Check } from "../watch/across-sessions.ts";
import { type EndNotices, endNotices } from "../watch/end-notices.ts";
import type { WatchFlags } from "../watch/flags.ts";
import { hooksOf, testHooks } from "../watch/hooks.ts";
import { anyEventLine, type Deliver, groupLine, type WatchEvent } from "../watch/lines.ts";
import { namesFor } from "../watch/names.ts";
import { withRetries } from "../watch/retry.ts";

/** `snapcap watch` */
export async function watchAll(flags: WatchFlags): Promise<void> {
  const hooks = hooksOf(flags);
  if (flags.test) return testHooks(flags, hooks);
  const { once, json, consumer } = flags;
  const printEvent = printer(flags, anyEventLine);
  const deliver = async (bare: WatchEvent, check: Check): Promise<void> => {
    const event = { ...bare, summary: summarize(bare) };
    // Each retries alone, so the other gets no duplicate.
    for (const hook of hooks) await withRetries(() => hook(event), { once, check });
    // With a hook, messages stay out of cron's mail and a service's log unless --json asks for them.
    if (hooks.length === 0 || json || process.stdout.isTTY) await printEvent(event);
  };

  await withStore(flags, (store, opened) => {
    const wantsEnds = flags.type?.includes("session:ended") ?? true;
    const notices = wantsEnds ? endNotices(store, consumer) : undefined;
    return acrossSessions(opened, flags, {
      watch: (check) => watchSession(opened, flags, { deliver, check }, notices),
      onEnd: async (session, isStored, check) =>
        notices?.report(session, isStored, (event) => deliver(event, check)),
    });
  });
}

/** Delivers the notices that earlier sessions left, and then this session's events. */
function watchSession(
  opened: OpenStore,
  flags: WatchFlags,
  { deliver, check }: { deliver(event: WatchEvent, check: Check): Promise<void>; check: Check },
  notices: EndNotices | undefined,
): Promise<void> {
  const asked = (flags.type ?? EVENT_TYPES).filter((type) => type !== "session:ended");
  // Only a poll finds a session dead. Under a name of its own, it skips none of this watcher's events.
  const consumer = asked.length > 0 ? flags.consumer : "cli:session";
  const types = (asked.length > 0 ? asked : ["change"]) as ClientEvent["type"][];
  return withClientOn(opened, { ...flags, consumer }, async (client) => {
    let askedAt = 0;
    // The watch tells of a dead session only when it is asked for the next event, after the hook.
    async function checkSession(): Promise<void> {
      await check();
      if (client.getAuthState() !== 0 || Date.now() - askedAt < flags.interval * 1000) return;
      askedAt = Date.now();
      await client.friends.sync({ signal }).catch((error: unknown) => {
        if (isSnapcapError(error, "sign_in_required")) throw error;
      });
    }
    const deliverOrRecord: Deliver = (event) =>
      deliver(event, checkSession).catch(async (error) => {
        // The run ends here, and the friends' sync may still be on its way into the history.
        const hasFriends = types.some((type) => type !== "message");
        if (flags.once && hasFriends) await client.friends.snapshot({ signal }).catch(() => {});
        throw error;
      });
    const events = client.watch({ ...optionsOf(flags), types });
    await deliverEach(flags, client, events, deliverOrRecord, notices);
  });
}

/** `snapcap friends watch` */
export function watchFriends(flags: WatchFlags): Promise<void> {
  return withClient(flags, (client) =>
    deliverEach(flags, client, client.friends.watch(optionsOf(flags)), printer(flags, groupLine)),
  );
}

/** `snapcap conversations watch` */
export function watchMessages(flags: WatchFlags): Promise<void> {
  return withClient(flags, (client) => {
    const events = client.messaging.watch(optionsOf(flags));
    return deliverEach({ ...flags, own: true }, client, events, printer(flags, groupLine));
  });
}

function optionsOf({ once, interval }: WatchFlags): WatchOptions {
  return { once, intervalMs: interval * 1000, signal };
}

function printer({ json }: WatchFlags, lineOf: (event: WatchEvent) => string): Deliver {
  const write = createLineWriter();
  return (event) => print(json ? `${toJson(event)}\n` : lineOf(event), write);
}

/** An event for which `deliver` throws comes again in the next run. */
async function deliverEach(
  { once, live, interval, own }: WatchFlags,
  client: SnapcapClient,
  events: AsyncIterator<ClientEvent>,
  deliver: Deliver,
  notices?: EndNotices,
): Promise<void> {
  const doing = live ? "Listening, and looking" : "Looking";
  if (!once) hint(`${doing} every ${interval} s. Press Ctrl-C to stop.`);
  const named = namesFor(client);
  let count = 0;
  // Asking for an event starts the polls, so the history goes on while a notice waits for its hook.
  const first = events.next();
  first.catch(() => {});
  try {
    await notices?.deliverOwed(deliver);
    // Asking for the next event is what marks this one as delivered.
    for (let next = await first; !next.done; next = await events.next()) {
      const event = next.value;
      // A `change` event holds the whole graph, and adds nothing to the events before it.
      if (event.type === "change") continue;
      if (!own && event.type === "message" && event.user.userId === client.self?.userId) continue;
      await deliver({ ...event, user: await named(event.user) } as WatchEvent);
      count++;
    }
  } finally {
    await events.return?.();
  }
  if (count === 0) hint("Nothing new. A first run only notes how things stand.");
}
