import { isDeepStrictEqual } from "node:util";
import { SnapcapError } from "@snapcap/core";
import { signalOf, sleep, untilAborted } from "@snapcap/core/internal";
import { Queue, Worker } from "bullmq";
import type { Host, Plan } from "../host.ts";
import { redisFailed, withDeadline } from "./deadline.ts";
import { readWorkerOptions, type WorkerOptions, type WorkerSettings } from "./options.ts";
import { createProcessor } from "./processor.ts";
import { applySchedule, type SyncJob } from "./schedule.ts";

/** How long Redis gets to take back the jobs that were cut short at a shutdown. */
const HAND_BACK_MS = 5000;
const PING_EVERY_MS = 2000;

/**
 * Serves a host's tenants together with every other worker on that Redis and prefix, until the
 * signal aborts. It throws if it cannot start; later failures go to the host's `onError`.
 */
export async function runWorker(host: Host, options: WorkerOptions): Promise<void> {
  const settings = readWorkerOptions(options);
  if (settings.redis.options.stringNumbers) {
    const message =
      "options.redis has stringNumbers, on which BullMQ cannot work. Pass another client.";
    throw new SnapcapError("config", message);
  }
  if (options.signal?.aborted) return;
  const signal = signalOf(options);
  const { redis, prefix, leaseMs } = settings;
  const onRedisError = (error: unknown): void => host.report(redisFailed(error));
  const repeat = async (everyMs: number, work: () => Promise<unknown>): Promise<void> => {
    while (!signal?.aborted) {
      await sleep(everyMs, signal)
        .then(() => untilAborted(work(), signal))
        .catch((error) => signal?.aborted || host.report(error));
    }
  };

  const jobs = new Queue<SyncJob>("sync", { connection: redis, prefix }).on("error", () => {});
  // BullMQ's worker needs a connection whose commands wait out an outage.
  const connection = redis.duplicate({
    lazyConnect: true,
    maxRetriesPerRequest: null,
    commandTimeout: undefined,
    socketTimeout: undefined,
  });
  try {
    const schedule = createScheduler(host, jobs, settings);
    await schedule();
    const worker = new Worker("sync", createProcessor(host, settings), {
      connection,
      prefix,
      concurrency: host.concurrency,
      // A dead worker's lease has then run out by the time that its job is handed on.
      lockDuration: 2 * leaseMs,
      stalledInterval: Math.min(leaseMs, 3000),
      removeOnComplete: { count: 0 },
      removeOnFail: { count: 1000 },
    }).on("error", onRedisError);

    await Promise.all([
      repeat(settings.reloadMs, schedule),
      // To a worker that waits for a job, a frozen Redis looks like an empty queue.
      repeat(PING_EVERY_MS, () => withDeadline(redis.ping())),
    ]);
    await shutDown(worker, settings.graceMs);
  } finally {
    connection.disconnect();
    await withDeadline(jobs.close()).catch(() => {});
  }
}

/** Gives the function that brings the job schedulers in line with the registry. */
function createScheduler(
  host: Host,
  jobs: Queue<SyncJob>,
  settings: WorkerSettings,
): () => Promise<void> {
  const { redis, prefix, onPlan } = settings;
  let applied: Plan | undefined;
  let lastNow = 0;
  return async () => {
    const plan = await host.plan();
    // A clock that was set back has left the next jobs in the future.
    const isSame = isDeepStrictEqual(plan, applied) && Date.now() >= lastNow;
    lastNow = Date.now();
    // If a step below fails, the next reload does them all again.
    applied = undefined;
    const hasLostData = await withDeadline(redis.set(`${prefix}:scheduled`, "1", "NX"));
    // Only after a change: workers whose tenants files differ must not fight.
    if (hasLostData || !isSame) {
      await applySchedule(jobs, plan, settings);
      onPlan(plan);
    }
    applied = plan;
  };
}

/** Takes no new job, lets those under way finish, and after `graceMs` hands the rest back. */
async function shutDown(
  worker: Pick<Worker, "close" | "cancelAllJobs">,
  graceMs: number,
): Promise<void> {
  const closed = worker.close();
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
