// The time that a Memory gets, as the clock showed it where it was taken.
import zoneAt from "@photostructure/tz-lookup";
import type { MyDataMemory } from "@snapcap/my-data";

/** An instant, and how a clock showed it. */
export interface LocalTime {
  instant: Date;
  /** Such as `2025-03-04T23:59:59`. */
  clock: string;
  /** Such as `+05:30`. */
  offset: string;
}

const formats = new Map<string | undefined, Intl.DateTimeFormat | undefined>();

/** With no name, for this computer's zone. `undefined` for a name that is not known here. */
export function formatIn(timeZone: string | undefined): Intl.DateTimeFormat | undefined {
  try {
    const options = { timeZone, timeZoneName: "longOffset" } as const;
    if (!formats.has(timeZone)) formats.set(timeZone, new Intl.DateTimeFormat("en", options));
  } catch {
    formats.set(timeZone, undefined);
  }
  return formats.get(timeZone);
}

/** In that zone, else the place's, else this computer's. With only a day known, it is local noon. */
export function localTimeOf(
  { takenAt, day, place }: Pick<MyDataMemory, "takenAt" | "day" | "place">,
  timeZone: string | undefined,
): LocalTime | undefined {
  const format =
    formatIn(timeZone ?? (place && zoneAt(place.latitude, place.longitude))) ?? formatIn(undefined);
  const offsetAt = (time: number): string =>
    /GMT([+-]\d\d:\d\d)/.exec(format?.format(time) ?? "")?.[1] ?? "+00:00";
  const noonWith = (offset: string): number => Date.parse(`${day}T12:00${offset}`);
  if (!takenAt && !day) return undefined;
  // The second look is for a day on which the clocks change between local noon and noon in UTC.
  const time = takenAt ? +takenAt : noonWith(offsetAt(noonWith(offsetAt(noonWith("Z")))));
  const offset = offsetAt(time);
  const clock = new Date(time - Date.parse(`1970-01-01T00:00${offset}`)).toJSON().slice(0, 19);
  return { instant: new Date(time), clock, offset };
}
