import { InvalidArgumentError, Option } from "commander";

// Written out, so that --help need not load the SDK. A test compares them with the SDK's.
const FRIEND_EVENTS = [
  "friend:added",
  "friend:removed",
  "request:received",
  "request:cancelled",
  "request:accepted",
] as const;

/** The SDK's types of event that `snapcap watch` prints. */
export const EVENT_TYPES: readonly string[] = [...FRIEND_EVENTS, "message"];

/** The types of change in `snapcap friends history`. */
export const CHANGE_TYPES: readonly string[] = [
  ...FRIEND_EVENTS,
  ...["request:sent", "request:rejected", "user:blocked", "user:unblocked", "user:renamed"],
];

/** `--type`, which may be repeated or hold several with commas. */
export function typeOption(types: readonly string[]): Option {
  return new Option("--type <type>", "only this type; repeat it for more")
    .choices(types)
    .argParser((text: string, earlier: string[] = []) => {
      const named = text.split(",").map((type) => type.trim());
      if (named.every((type) => types.includes(type))) return [...earlier, ...named];
      throw new InvalidArgumentError(`Allowed choices are ${types.join(", ")}.`);
    });
}
