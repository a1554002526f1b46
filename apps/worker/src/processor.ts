import { quote, SnapcapError } from "@snapcap/core";
import { describeError, needsPerson } from "@snapcap/multi-tenant";
import { type Processor, WaitingError } from "bullmq";
import * as z from "zod";
import { LeaseLost } from "./lease.ts";
import { log } from "./log.ts";
import type { Roster } from "./roster.ts";
import type { JobResult, Syncer } from "./syncer.ts";

/** Past this, a job that keeps losing its lease leaves the sync to the tenant's next job. */
const MAX_STARTS = 3;

const jobData = z.object({ version: z.literal(1), tenant: z.string() });

/** Turns a BullMQ job into a sync. One that is cancelled or loses its lease goes back for another worker. */
export function createProcessor(
  syncer: Pick<Syncer, "sync">,
  currentRoster: () => Roster,
): Processor<unknown, JobResult> {
  return async (job, token, signal) => {
    const cancel = signal ?? new AbortController().signal;
    const { tenants, intervalMs } = currentRoster();
    const id = jobData.safeParse(job.data).data?.tenant;
    const tenant = id === undefined ? undefined : tenants.get(id);
    if (!tenant) {
      const error = unknownJob(id);
      log(describeError(error));
      throw error;
    }
    try {
      return await syncer.sync(tenant, intervalMs, cancel);
    } catch (error) {
      const parked = needsPerson(error) ? " Paused for a day, or until it has a new session." : "";
      if (!cancel.aborted) log(`${tenant.id}: ${describeError(error)}${parked}`);
      const mayRetry = error instanceof LeaseLost && job.attemptsStarted < MAX_STARTS;
      if (!cancel.aborted && !mayRetry) throw error;
      await job.moveToWait(token);
      throw new WaitingError();
    }
  };
}

function unknownJob(id: string | undefined): SnapcapError {
  const message =
    id === undefined
      ? 'A job is not {"version": 1, "tenant": id}. If a newer worker made it, upgrade this one.'
      : `${quote(id)} is not in this worker's tenants file. Unless it was just removed, give every worker the same file.`;
  return new SnapcapError("config", message);
}
