// Pages show local time. `Intl` is left out of these, since it is slow for 100,000 rows.

/** The months' short names. */
export const MONTHS: readonly string[] = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(
  " ",
);
const WEEKDAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");

/** "Mar 2026" */
export function month(date: Date): string {
  return `${MONTHS[date.getMonth()]} ${date.getFullYear()}`;
}

/** "7 Mar 2026" */
export function day(date: Date): string {
  return `${date.getDate()} ${month(date)}`;
}

/** "Saturday, 7 Mar 2026" */
export function weekday(date: Date): string {
  return `${WEEKDAYS[date.getDay()]}, ${day(date)}`;
}

/** "09:05" */
export function clock(date: Date): string {
  return `${date.getHours()}:${String(date.getMinutes()).padStart(2, "0")}`.padStart(5, "0");
}

/** "7 Mar 2026, 09:05" */
export function moment(date: Date): string {
  return `${day(date)}, ${clock(date)}`;
}

/** "7 Mar 2026 to 9 Mar 2026", or one day, or nothing. `format` can make it months. */
export function period(first?: Date, last?: Date, format: (date: Date) => string = day): string {
  return first && last ? [...new Set([format(first), format(last)])].join(" to ") : "";
}

/** A number that two times of one day share. */
export function dayNumber(date: Date | undefined): number | undefined {
  return date && date.getFullYear() * 10_000 + date.getMonth() * 100 + date.getDate();
}

/** "2026-03" */
export function monthId(date: Date): string {
  return `${date.getFullYear()}-${String(date.getMonth() + 1).padStart(2, "0")}`;
}

/** The `id` attribute of a month's first item, which follows an item from `before`. */
export function monthAnchor(at: Date | undefined, before: Date | undefined): string {
  return at && monthId(at) !== (before && monthId(before)) ? ` id="${monthId(at)}"` : "";
}

/** An element that shows `text` and holds the exact time. */
export function timeElement(date: Date, text: string): string {
  return `<time datetime="${date.toISOString()}">${text}</time>`;
}

/** The name of the zone of all these times. Asking takes longer than writing a short page. */
export function timeZone(): string {
  return new Intl.DateTimeFormat().resolvedOptions().timeZone ?? "UTC";
}
