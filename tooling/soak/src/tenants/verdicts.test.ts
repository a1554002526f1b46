import { expect, test } from "vitest";
import { FAULT_HARDSHIPS } from "./faults.ts";
import { UPHEAVALS } from "./upheavals.ts";
import { judge } from "./verdicts.ts";

const MIB = 2 ** 20;
const offer = (type, shows) => ({ type, taken: true, shows });
const change = (peer, from, to, offers, mutation) => ({
  ...{ peer, from, to, offers, mutation },
  ...{ inTime: offers.length, seen: [to] },
});

function tenant(name, encrypted) {
  const [peer, userId] = [`peer of ${name}`, `id of ${name}`];
  const graph = () => ({ mutuals: [peer], received: [], sent: [], blocked: [] });
  const messages = () => [0, 1].map((number) => ({ peer, text: `${number} to ${name}` }));
  const accepted = [offer("request:accepted"), offer("friend:added"), offer("change", "mutuals")];
  return {
    ...{ name, encrypted, userId, backend: "file", style: "job", peers: [peer] },
    changes: [
      change(peer, "sent", "mutuals", accepted),
      change(peer, "received", "blocked", [offer("change", "none")], {
        name: "block",
        outcome: "confirmed",
        applied: 1,
      }),
      change(peer, "none", "none", []),
    ],
    said: messages().map((message) => ({ ...message, dueBy: 2 })),
    heard: messages(),
    named: new Set([peer]),
    selves: new Set([userId]),
    writes: [true, false],
    finals: [0, 1].map(() => ({ seen: graph(), truth: graph() })),
    audit: { counter: 1, notes: { 0: name }, ids: [userId, peer, "other"], inClear: !encrypted },
  };
}

/** The promises that a sound run breaks once `doctor` has been at its evidence. */
function brokenBy(doctor) {
  const hardships = [...Object.keys(UPHEAVALS), ...FAULT_HARDSHIPS].map((name) => [name, 1]);
  const run = {
    tenants: [tenant("a", false), tenant("b", true)],
    hardships: Object.fromEntries(hardships),
    errors: { network: 1, protocol: 1, store: 1 },
    samples: Array.from({ length: 40 }, () => ({ bytes: 30 * MIB, handles: 40 })),
    ...{ logLines: 5, leakedLines: [], mishaps: [] },
  };
  const [a, b] = run.tenants;
  const [accepted, blocked, undone] = a.changes;
  doctor({ run, a, b, accepted, blocked, undone });
  return judge(run).flatMap(({ promise, faults }) => (faults.length > 0 ? promise : []));
}

const set = Object.assign;
const grow = (samples, by) => samples.map((sample, at) => set(sample, by(at)));

test.each([
  ["nothing amiss", () => {}],
  ["a repeated event", ({ accepted }) => accepted.offers.push(offer("friend:added"))],
  ["a repeated message", ({ a }) => a.heard.push(a.heard[0])],
  ["a failed write that landed", ({ a }) => set(a.audit, { counter: 2, notes: ["a", "a"] })],
  [
    "a cancellation after a crash in a block",
    ({ blocked }) => {
      blocked.mutation.outcome = "killed";
      blocked.offers.push(offer("request:cancelled"));
    },
  ],
  ["passing peaks", ({ run }) => grow(run.samples, (at) => ({ handles: 40 + (at % 3) * at }))],
])("passes a run with %s", (_, doctor) => {
  expect(brokenBy(doctor)).toEqual([]);
});

const DOCTORED = {
  "The run was troubled": {
    "no restart of Redis": ({ run }) => delete run.hardships["Redis restarted"],
    "no garbage": ({ run }) => delete run.hardships["fault garbage"],
    "outages that no call felt": ({ run }) => delete run.errors.store,
  },
  "Every graph": {
    "a stale last graph": ({ a }) => a.finals[0].seen.mutuals.pop(),
    "no graph after a cold start": ({ a }) => a.finals.pop(),
    "a wrong graph that healed": ({ accepted }) => accepted.seen.push("sent"),
  },
  "No event": {
    "a missing event": ({ accepted }) => accepted.offers.shift(),
    "a missing change": ({ blocked }) => set(blocked.offers[0], { shows: "received" }),
    "an event never offered again": ({ accepted }) => set(accepted.offers[1], { taken: false }),
    "an event after its round": ({ accepted }) => set(accepted, { inTime: 1 }),
    "events out of order": ({ accepted }) => accepted.offers.reverse(),
    "an event for an undone change": ({ undone }) => undone.offers.push(offer("request:received")),
    "a cancellation of a block": ({ blocked }) => blocked.offers.push(offer("request:cancelled")),
    "a change that no round followed": ({ undone }) => set(undone, { to: undefined, seen: [] }),
  },
  "No message": {
    "a missing message": ({ a }) => a.heard.pop(),
    "messages out of order": ({ a }) => a.heard.reverse(),
    "a message after its round": ({ a }) => set(a.said[1], { dueBy: 1 }),
    "a message that nobody said": ({ a }) => a.heard.push({ peer: a.peers[0], text: "9 to a" }),
  },
  "No mutation": {
    "a mutation applied twice": ({ blocked }) => set(blocked.mutation, { applied: 2 }),
    "a cut one sent again": ({ blocked }) => set(blocked.mutation, { outcome: "rpc", applied: 2 }),
    "a confirmed one never applied": ({ blocked }) => set(blocked.mutation, { applied: 0 }),
    "a refused one applied": ({ blocked }) => set(blocked.mutation, { outcome: "refused" }),
  },
  "No write": {
    "a lost set": ({ a }) => set(a.audit, { notes: { 1: "a" } }),
    "a lost update": ({ a }) => set(a.audit, { counter: 0 }),
    "an update applied twice": ({ a }) => set(a.audit, { counter: 2 }),
    "an unreadable store": ({ a }) => set(a, { audit: undefined }),
    "no write at all": ({ a, b }) => [a, b].map(({ writes }) => writes.fill(false)),
  },
  "Nothing crosses": {
    "another's friend": ({ a, b }) => a.named.add(b.peers[0]),
    "another's session": ({ a, b }) => a.selves.add(b.userId),
    "another's id in the store": ({ a, b }) => a.audit.ids.push(b.userId),
    "another's note": ({ a }) => set(a.audit.notes, { 0: "b" }),
  },
  "No secret": {
    "a secret in a log": ({ run }) => run.leakedLines.push("sample-bearer-1"),
    "no log at all": ({ run }) => set(run, { logLines: 0 }),
    "an encrypted store in clear": ({ b }) => set(b.audit, { inClear: true }),
  },
  "No process": {
    "a crash": ({ run }) => run.mishaps.push("a worker ended with exit 1"),
    "a lost session": ({ run }) => set(run.errors, { sign_in_required: 1 }),
  },
  Memory: {
    "leaking memory": ({ run }) => grow(run.samples, (at) => ({ bytes: (30 + at / 4) * MIB })),
    "leaking handles": ({ run }) => grow(run.samples, (at) => ({ handles: 40 + 2 * at })),
  },
};

test.each(
  Object.entries(DOCTORED).flatMap(([promise, cases]) =>
    Object.entries(cases).map(([name, doctor]) => [name, promise, doctor]),
  ),
)("fails a run with %s, under '%s' alone", (_, promise, doctor) => {
  expect(brokenBy(doctor)).toEqual([expect.stringContaining(promise)]);
});
