import { type Command, InvalidArgumentError } from "commander";

// No `m`: it could be minutes or months.
const UNIT_MS = { h: 3_600_000, d: 86_400_000, w: 604_800_000 };
const SPAN = /^(\d{1,5}) ?([hdw])$/;
const DATE = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:?\d\d)?)?$/i;

/** Parses `30d`, `12h` or a date, in local time. A day alone stands for its start or its end. */
export function when(edge: "start" | "end"): (text: string) => Date {
  return (text) => {
    const [, count, unit] = SPAN.exec(text.trim()) ?? [];
    if (unit) return new Date(Date.now() - Number(count) * UNIT_MS[unit as keyof typeof UNIT_MS]);
    const [, day, time, zone = ""] = DATE.exec(text.trim()) ?? [];
    const date = new Date(`${day}T${time ?? (edge === "start" ? "00:00" : "23:59:59.999")}${zone}`);
    // Date would take 30 February for a day in March.
    const dayExists = day && new Date(day).toJSON()?.startsWith(day);
    if (dayExists && !Number.isNaN(date.getTime())) return date;
    throw new InvalidArgumentError(
      "Give a time ago such as 30d or 12h, or a date such as 2026-01-31.",
    );
  };
}

/** What `--since` and `--until` give. Both ends count. */
export interface TimeRange {
  since?: Date | undefined;
  until?: Date | undefined;
}

/** Adds `--since` and `--until`. */
export function withTimeRange(command: Command): Command {
  return command
    .option("--since <when>", "such as 30d, 12h or 2026-01-31", when("start"))
    .option("--until <when>", "likewise; a date counts to its end", when("end"))
    .hook("preAction", () => {
      const { since, until } = command.opts<TimeRange>();
      if (since && until && since > until)
        command.error("--since is later than --until. Swap them.");
    });
}

/** Whether a time is in the range. An unknown time is only in a range with no ends. */
export function isWithin({ since, until }: TimeRange, time: Date | undefined): boolean {
  if (!time) return !since && !until;
  return time >= (since ?? time) && time <= (until ?? time);
}
