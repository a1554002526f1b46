import { expect, test } from "vitest";
import { localTimeOf } from "./local-time.ts";

const PARIS = { latitude: 48.85, longitude: 2.35 };
const shown = ({ clock, offset }) => clock + offset;

test.each([
  ["2025-03-30T00:59:59Z", PARIS, undefined, "2025-03-30T01:59:59+01:00"],
  ["2025-03-30T01:00:00Z", PARIS, undefined, "2025-03-30T03:00:00+02:00"],
  ["2025-10-26T00:30:00Z", PARIS, undefined, "2025-10-26T02:30:00+02:00"],
  ["2025-10-26T01:30:00Z", PARIS, undefined, "2025-10-26T02:30:00+01:00"],
  ["2025-01-01T00:00:00Z", PARIS, "America/St_Johns", "2024-12-31T20:30:00-03:30"],
  ["2025-01-01T00:00:00Z", undefined, "Asia/Kathmandu", "2025-01-01T05:45:00+05:45"],
  ["2025-01-01T00:00:00Z", PARIS, "UTC", "2025-01-01T00:00:00+00:00"],
])("%s at %j in %s is %s", (iso, place, zone, expected) => {
  const time = localTimeOf({ takenAt: new Date(iso), place }, zone);
  expect([shown(time), time.instant]).toEqual([expected, new Date(iso)]);
});

test.each([
  ["2025-04-05", "Pacific/Auckland", "+13:00"],
  ["2025-04-06", "Pacific/Auckland", "+12:00"],
  ["2025-09-28", "Pacific/Auckland", "+13:00"],
  ["2025-03-09", "America/Adak", "-09:00"],
])("the day %s in %s is its noon", (day, zone, offset) => {
  expect(shown(localTimeOf({ day }, zone))).toBe(`${day}T12:00:00${offset}`);
});

test("with no place and no zone, it is this computer's time", () => {
  const takenAt = new Date(2025, 6, 4, 23, 59, 58);
  expect(localTimeOf({ takenAt }, undefined).clock).toBe("2025-07-04T23:59:58");
});
