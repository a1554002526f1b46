import { SnapcapError, sleep, untilAborted } from "@snapcap/core";
import { createRedisThrottle } from "@snapcap/throttle-redis";
import { Queue, Worker } from "bullmq";
import { type Backends, openBackends } from "./backends.ts";
import { createErrorLog, log } from "./log.ts";
import { createProcessor } from "./processor.ts";
import { type Roster, readRoster } from "./roster.ts";
import { applySchedule, type SyncJob } from "./schedule.ts";
import type { Settings } from "./settings.ts";
import { Syncer } from "./syncer.ts";

/** How long Redis gets to take back the jobs that were cut short at a shutdown. */
const HAND_BACK_MS = 5000;

/** Runs one worker until the signal aborts, and then shuts it down in order. */
export async function serve(settings: Settings, stop: AbortSignal): Promise<void> {
  const roster = await readRoster(settings);
  const report = createErrorLog();
  const backends = await openBackends(settings, report);
  try {
    await work(settings, backends, roster, report, stop);
  } finally {
    await backends.close();
  }
  log("Stopped.");
}

async function work(
  settings: Settings,
  { redis, patientRedis, storeOf }: Backends,
  firstRoster: Roster,
  report: (error: unknown) => void,
  stop: AbortSignal,
): Promise<void> {
  const { prefix, rules, concurrency, leaseMs } = settings;
  const jobs = new Queue<SyncJob>("sync", { connection: redis, prefix }).on("error", report);
  const events = new Queue("events", { connection: redis, prefix }).on("error", report);
  const syncer = new Syncer({
    ...settings,
    redis,
    storeOf,
    gate: createRedisThrottle(redis, { rules, prefix, onError: report }),
    publish: async (event) => void (await events.add(event.type, event)),
  });

  let roster = firstRoster;
  let scheduled: Roster | undefined;
  // Only after an edit, or when Redis lost its data: workers whose files differ must not fight.
  const schedule = async (): Promise<void> => {
    const marker = `${prefix}:scheduled`;
    const isNew = await redis.set(marker, "1", "NX");
    if (roster === scheduled && !isNew) return;
    scheduled = undefined;
    await applySchedule(jobs, [...roster.tenants.keys()], roster.intervalMs);
    scheduled = roster;
    log(`Serving ${roster.tenants.size} tenants, each every ${roster.intervalMs / 1000} s.`);
  };
  const reload = async (): Promise<void> => {
    // A file that is broken, or half saved, leaves the last good one in force.
    roster = (await readRoster(settings, roster).catch(report)) ?? roster;
    syncer.keepOnly(roster.tenants);
    await schedule();
  };

  await schedule();
  const worker = new Worker(
    "sync",
    createProcessor(syncer, () => roster),
    {
      connection: patientRedis,
      prefix,
      concurrency,
      // A dead worker's lease has then run out by the time that its job is handed on.
      lockDuration: 2 * leaseMs,
      stalledInterval: Math.min(leaseMs, 3000),
      removeOnComplete: { count: 0 },
      removeOnFail: { count: 1000 },
    },
  ).on("error", report);

  while (!stop.aborted) {
    await sleep(settings.reloadMs, stop)
      .then(() => untilAborted(reload(), stop))
      .catch((error) => stop.aborted || report(error));
  }
  await shutDown(worker, settings.graceMs);
  await Promise.all([jobs.close(), events.close()]);
}

/** Takes no new job, lets those under way finish, and after `graceMs` hands the rest back. */
async function shutDown(
  worker: Pick<Worker, "close" | "cancelAllJobs">,
  graceMs: number,
): Promise<void> {
  const closed = worker.close();
  log("Stopping.");
  const closesWithin = (ms: number): Promise<boolean> =>
    untilAborted(closed, AbortSignal.timeout(ms)).then(
      () => true,
      () => false,
    );
  if (await closesWithin(graceMs)) return;
  worker.cancelAllJobs("The worker is stopping.");
  if (await closesWithin(HAND_BACK_MS)) return;
  const message =
    "Redis did not answer during the shutdown. Other workers will take over the jobs.";
  throw new SnapcapError("store", message);
}
