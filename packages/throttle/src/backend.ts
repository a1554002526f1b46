// The parts of a gate that do not depend on where its budget is kept.
export { createGate, type Lane } from "./gate.ts";
export { CALLS_PER_POLL, POLL_MARK, PriorityLine } from "./priority-line.ts";
export type { CheckedRule } from "./rules.ts";
