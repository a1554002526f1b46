// Pages show local time. `Intl` is left out of these, since it is slow for 100,000 rows.
const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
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

/** An element that shows `text` and holds the exact time. */
export function timeElement(date: Date, text: string): string {
  return `<time datetime="${date.toISOString()}">${text}</time>`;
}
