import { inBatches } from "@snapcap/core/internal";
import type { Queue } from "bullmq";
import type { Plan } from "../host.ts";
import { withDeadline } from "./deadline.ts";
import type { WorkerSettings } from "./options.ts";
import { pauseKey } from "./pauses.ts";

/** All that a job holds. The rest of a tenant comes from the registry. */
export interface SyncJob {
  version: 1;
  tenant: string;
}

/** A scheduler that exists. Its key is its tenant's id. */
export interface Scheduled {
  key: string;
  every?: number | undefined;
  next?: number | undefined;
}

/** What brings the schedulers in line with a list of tenants. */
export interface Changes {
  remove: string[];
  upsert: { id: string; startDate: number }[];
}

const COMMANDS_AT_ONCE = 200;

/**
 * Leaves a scheduler that is right alone, and spreads the others over the interval. They keep the
 * order in which they were due, or frequent edits would starve the end of the list.
 */
export function planSchedule(
  existing: Scheduled[],
  ids: string[],
  every: number,
  now: number,
): Changes {
  const byId = new Map(existing.map((scheduled) => [scheduled.key, scheduled]));
  const wanted = new Set(ids);
  const due = (id: string): number => byId.get(id)?.next ?? 0;
  return {
    remove: [...byId.keys()].filter((id) => !wanted.has(id)),
    upsert: ids
      .filter((id) => byId.get(id)?.every !== every)
      .sort((a, b) => due(a) - due(b))
      .map((id, place) => ({ id, startDate: now + Math.floor((place * every) / ids.length) })),
  };
}

/** Gives each tenant one job scheduler, and leaves no key of any other. Several workers may do so at once. */
export async function applySchedule(
  queue: Queue<SyncJob>,
  { ids, intervalMs: every }: Plan,
  { redis, prefix }: WorkerSettings,
): Promise<void> {
  // Not `getJobSchedulers()`, which sends a command for each at once, and whose pages shift.
  const keys = await withDeadline(redis.zrange(queue.toKey("repeat"), 0, "-1"));
  const found = await sendEach(keys, (key) => queue.getJobScheduler(key));
  const all = found.filter((scheduled) => scheduled !== undefined);
  // One that a wrong clock has put far ahead would not run until then, and no upsert moves it.
  const isAhead = ({ next = 0, every = 0 }: Scheduled): boolean => next > Date.now() + 2 * every;
  await sendEach(all.filter(isAhead), ({ key }) => queue.removeJobScheduler(key));
  const existing = all.filter((scheduled) => !isAhead(scheduled));
  const { remove, upsert } = planSchedule(existing, ids, every, Date.now());

  if (remove.length > 0) {
    const gone = new Set(remove);
    const failed = (await withDeadline(queue.getFailed())).filter((job) =>
      gone.has(job?.data?.tenant),
    );
    await sendEach(failed, (job) => job.remove());
    await sendEach(remove, (id) => redis.del(pauseKey(prefix, id)));
    await sendEach(remove, (id) => queue.removeJobScheduler(id));
  }
  await sendEach(upsert, ({ id, startDate }) =>
    queue.upsertJobScheduler(
      id,
      { every, startDate },
      { name: "sync", data: { version: 1, tenant: id } },
    ),
  );
}

function sendEach<T, R>(items: T[], command: (item: T) => Promise<R>): Promise<R[]> {
  return inBatches(items, (item) => withDeadline(command(item)), COMMANDS_AT_ONCE);
}
