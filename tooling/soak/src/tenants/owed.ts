// The table of events in docs/friends.md, written out again without the code under test.
import type { Change, Message, Standing, TenantEvidence } from "./evidence.ts";

/** The events that a net difference must fire, in their order, apart from `change`. */
export function owedEvents({ from, to, mutation }: Change): string[] {
  if (from === to) return [];
  const rules: [string, boolean][] = [
    ["friend:removed", from === "mutuals"],
    ["request:cancelled", from === "received" && !mutation],
    ["request:received", to === "received"],
    ["request:accepted", from === "sent" && to === "mutuals"],
    ["friend:added", to === "mutuals"],
  ];
  return rules.filter(([, applies]) => applies).map(([type]) => type);
}

/** The events that it may fire besides. */
function toleratedEvents({ from, to, mutation }: Change): string[] {
  // A request turned down just before a crash, or with no answer, may show as withdrawn.
  const isTurnedDown = from === "received" && (to === "none" || to === "blocked");
  if (isTurnedDown && mutation?.outcome !== "confirmed") return ["request:cancelled"];
  // Asking a user whose request was ignored makes them a friend at once.
  return mutation?.name === "sendRequest" && to === "mutuals" ? ["request:accepted"] : [];
}

/** A snapshot does not list the blocked. */
const shown = (standing: Standing): Standing => (standing === "blocked" ? "none" : standing);

/** How the events of one change break the promise. */
export function eventFaults(change: Change): string[] {
  const { from, to, offers, inTime } = change;
  if (!to) return ["no round ever ended after it"];
  const owed = owedEvents(change);
  const taken = offers.slice(0, inTime).filter((offer) => offer.taken);
  const missing = owed.filter((type) => !taken.some((offer) => offer.type === type));
  const isShown = taken.some((offer) => offer.shows === shown(to));
  if (shown(from) !== shown(to) && !isShown) missing.push("change");

  const offered = [...new Set(offers.map(({ type }) => type))];
  const allowed = [...owed, ...toleratedEvents(change), "change"];
  const isOrdered = offered.filter((type) => owed.includes(type)).join() === owed.join();
  return [
    ...missing.map((type) => `${type} is missing`),
    ...offered.filter((type) => !allowed.includes(type)).map((type) => `${type} is false`),
    ...(missing.length > 0 || isOrdered ? [] : [`out of order: ${offered.join(", ")}`]),
  ];
}

/** Each message must have been heard in time, and first heard in its conversation's order. */
export function messageFaults({ said, heard }: TenantEvidence): string[] {
  const keyOf = ({ peer, text }: Message): string => `${peer} ${text}`;
  const firstHeard = new Map(heard.map((message, at) => [keyOf(message), at] as const).reverse());
  const latest = new Map<string, number>();
  const faults = said.flatMap((message, number) => {
    const at = firstHeard.get(keyOf(message));
    firstHeard.delete(keyOf(message));
    if (at === undefined) return [`message ${number} is missing`];
    const isOrdered = at > (latest.get(message.peer) ?? -1);
    latest.set(message.peer, at);
    if (at >= (message.dueBy ?? 0)) return [`message ${number} came after its round had ended`];
    return isOrdered ? [] : [`message ${number} is out of order`];
  });
  return [...faults, ...[...firstHeard.keys()].map((key) => `nobody said ${key}`)];
}
