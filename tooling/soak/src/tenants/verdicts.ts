import { isDeepStrictEqual } from "node:util";
import { type Verdict, verdict } from "../verdict.ts";
import type { Change, Evidence, Mutation, TenantEvidence } from "./evidence.ts";
import { FAULT_HARDSHIPS } from "./faults.ts";
import { judgeFlatness, MIN_SAMPLES } from "./flatness.ts";
import { eventFaults, messageFaults, owedEvents } from "./owed.ts";
import { UPHEAVALS } from "./upheavals.ts";

/** None of the faults excuses these: they would mean a lost session or a fault of the SDK. */
const INEXCUSABLE = ["sign_in_required", "wrong_account", "config", "limit"];

/** Judges a run by its evidence alone. */
export function judge(evidence: Evidence): Verdict[] {
  const { tenants, logLines, leakedLines, errors, mishaps, hardships } = evidence;
  const each = (faultsOf: (tenant: TenantEvidence) => string[]): string[] =>
    tenants.flatMap((tenant) => faultsOf(tenant).map((fault) => `${labelOf(tenant)}: ${fault}`));
  const eachChange = (faultsOf: (change: Change) => string[]): string[] =>
    each(({ changes }) =>
      changes.flatMap((change) => faultsOf(change).map((fault) => `${tell(change)}: ${fault}`)),
    );
  const changes = tenants.flatMap((tenant) => tenant.changes);
  const accounts = new Set(tenants.flatMap(({ userId, peers }) => [userId, ...peers]));
  const events = changes.flatMap(owedEvents).length;
  const messages = tenants.flatMap(({ said }) => said).length;
  const mutations = changes.filter(({ mutation }) => mutation).length;
  const writes = tenants.flatMap((tenant) => tenant.writes.filter(Boolean)).length;

  return [
    verdict("The run was troubled", sum(hardships), listed("hardships", hardships), [
      ...shortfalls(evidence),
    ]),
    verdict("Every graph equals the emulator's", changes.length, "changes", [
      ...each(finalFaults),
      ...eachChange(({ to, seen }) => seen.filter((at) => at !== to).map((at) => `seen in ${at}`)),
    ]),
    verdict("No event is missing or false", events, "events owed", eachChange(eventFaults)),
    verdict("No message is missing", messages, "messages", each(messageFaults)),
    verdict("No mutation is applied twice", mutations, "mutations", [
      ...eachChange(({ mutation }) => (mutation ? mutationFaults(mutation) : [])),
    ]),
    verdict("No write is lost", writes, "writes", each(writeFaults)),
    verdict("Nothing crosses between tenants", tenants.length, "tenants", [
      ...each((tenant) => crossings(tenant, accounts)),
    ]),
    verdict("No secret shows", logLines, "lines of logs and errors", [
      ...leakedLines,
      ...each(({ audit, encrypted }) =>
        // A plain store must show its cookie, or this search could not find one.
        audit?.inClear === encrypted ? [`its cookie is ${encrypted ? "" : "not "}in clear`] : [],
      ),
    ]),
    verdict(
      "No process crashes or stalls, and no session is lost",
      sum(errors),
      listed("errors", errors),
      [
        ...mishaps,
        ...INEXCUSABLE.filter((code) => errors[code]).map((code) => `a call failed with ${code}`),
      ],
    ),
    judgeFlatness(evidence.samples),
  ];
}

/** What has yet to happen for the verdicts to mean something. */
export function shortfalls({ hardships, errors, samples }: Evidence): string[] {
  const lacking = [...Object.keys(UPHEAVALS), ...FAULT_HARDSHIPS].filter(
    (name) => !hardships[name],
  );
  const unfelt = ["network", "protocol", "store"].filter((code) => !errors[code]);
  return [
    ...lacking.map((name) => `never happened: ${name}`),
    ...unfelt.map((code) => `no call failed with ${code}`),
    ...(samples.length < MIN_SAMPLES ? ["too few samples of memory"] : []),
  ];
}

function finalFaults({ finals }: TenantEvidence): string[] {
  return ["the running process", "a new process"]
    .filter((_, at) => !finals[at] || !isDeepStrictEqual(finals[at].seen, finals[at].truth))
    .map((where) => `the last graph in ${where} differs`);
}

function mutationFaults({ outcome, applied }: Mutation): string[] {
  const isDeclined = outcome === "refused" || outcome === "rate_limited";
  const isRight = outcome === "confirmed" ? applied === 1 : applied <= (isDeclined ? 0 : 1);
  return isRight ? [] : [`applied ${applied} times`];
}

/** A write that did not resolve may have landed or not, but never twice. */
function writeFaults({ writes, audit }: TenantEvidence): string[] {
  if (!audit) return ["its store could not be read"];
  const resolved = [...writes.keys()].filter((note) => writes[note]);
  const faults = resolved.filter((note) => !audit.notes[note]).map((note) => `lost note ${note}`);
  const [least, most] = [resolved.length, Object.keys(audit.notes).length];
  const counts = audit.counter >= least && audit.counter <= most;
  return counts ? faults : [...faults, `the counter is ${audit.counter}, not ${least} to ${most}`];
}

function crossings(tenant: TenantEvidence, accounts: Set<string>): string[] {
  const { name, userId, peers, named, selves, audit, heard } = tenant;
  const stored = audit?.ids.filter((id) => accounts.has(id) && id !== userId) ?? [];
  return [
    ...[...named, ...stored].filter((id) => !peers.includes(id)).map((id) => `it knows ${id}`),
    ...[...selves].filter((id) => id !== userId).map((id) => `it took itself for ${id}`),
    ...Object.values(audit?.notes ?? {})
      .filter((owner) => owner !== name)
      .map((owner) => `it holds a note of ${owner}`),
    ...heard.filter(({ text }) => !text.endsWith(` ${name}`)).map(({ text }) => `it heard ${text}`),
  ];
}

function labelOf({ name, backend, style }: TenantEvidence): string {
  return `${name} (${backend}, ${style})`;
}

function tell({ from, to, mutation }: Change): string {
  return `${from} to ${to} by ${mutation ? `${mutation.name} (${mutation.outcome})` : "the peer"}`;
}

function sum(counts: Record<string, number>): number {
  return Object.values(counts).reduce((total, count) => total + count, 0);
}

function listed(what: string, counts: Record<string, number>): string {
  const parts = Object.entries(counts).map(([name, count]) => `${name} ${count}`);
  return `${what} (${parts.sort().join(", ")})`;
}
