export type { Actor, GroupOptions, SentMessage } from "./actor.ts";
export type { Emulator, FaultOptions, SessionOptions } from "./emulator.ts";
export type { Fault } from "./faults/fault.ts";
export type { Hold } from "./faults/hold.ts";
export type { MessageSpec } from "./message-spec.ts";
export type { AccountSpec, Behaviour, EmulatorOptions } from "./options.ts";
export type { LoggedRequest } from "./records.ts";
export { startEmulator } from "./start.ts";
export type { Graph } from "./state/friendships.ts";
