import type { Queue } from "bullmq";

/** All that a job holds. The rest of a tenant comes from the worker's own tenants file. */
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
export interface Plan {
  remove: string[];
  upsert: { id: string; startDate: number }[];
}

const BATCH = 200;

/**
 * Leaves a scheduler that is right alone, and spreads the others over the interval. They keep the
 * order in which they were due, or frequent edits would starve the end of the list.
 */
export function planSchedule(
  existing: Scheduled[],
  ids: string[],
  every: number,
  now: number,
): Plan {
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

/** Gives each tenant one job scheduler, and removes all others. Several workers may do so at once. */
export async function applySchedule(
  queue: Queue<SyncJob>,
  ids: string[],
  every: number,
): Promise<void> {
  // One that another worker removes during the listing comes back empty.
  const existing = (await queue.getJobSchedulers()).filter(Boolean);
  const { remove, upsert } = planSchedule(existing, ids, every, Date.now());
  await inBatches(remove, (id) => queue.removeJobScheduler(id));
  await inBatches(upsert, ({ id, startDate }) =>
    queue.upsertJobScheduler(
      id,
      { every, startDate },
      { name: "sync", data: { version: 1, tenant: id } },
    ),
  );
}

async function inBatches<T>(items: T[], work: (item: T) => Promise<unknown>): Promise<void> {
  for (let at = 0; at < items.length; at += BATCH) {
    await Promise.all(items.slice(at, at + BATCH).map(work));
  }
}
