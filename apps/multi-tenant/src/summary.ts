import { escapeControls, isSnapcapError } from "@snapcap/core";
import Table from "cli-table3";
import type { Outcome } from "./poll-tenants.ts";

const MAX_ROWS = 50;

/** A table of the outcomes, failures first, and a line of totals. */
export function summarize(outcomes: readonly Outcome[]): string {
  const failed = outcomes.filter(({ failures }) => failures > 0);
  const others = outcomes.filter(({ failures }) => failures === 0);
  const synced = others.filter(({ syncs }) => syncs > 0).length;

  const table = new Table({
    head: ["Tenant", "Account", "Friends", "Syncs", "Events", "Status"],
    colAligns: ["left", "left", "right", "right", "right", "left"],
    style: { head: [], border: [], compact: true },
  });
  for (const outcome of [...failed, ...others].slice(0, MAX_ROWS)) {
    const { id, username = "", friends = "", syncs, events } = outcome;
    table.push([id, escapeControls(username), friends, syncs, events, statusOf(outcome)]);
  }
  const hidden = outcomes.length > MAX_ROWS ? `… and ${outcomes.length - MAX_ROWS} more\n` : "";
  const totals = `${synced} ok, ${failed.length} failed, ${others.length - synced} not reached`;
  return `${table.toString()}\n${hidden}${totals}`;
}

function statusOf({ failures, error, syncs }: Outcome): string {
  if (failures > 0) return isSnapcapError(error) ? error.code : "failed";
  return syncs > 0 ? "ok" : "not reached";
}
