import { FRIEND_CHANGE_TYPES, WATCH_TYPES } from "@snapcap/native/internal";
import { expect, test } from "vitest";
import { CHANGE_TYPES, EVENT_TYPES } from "./types.ts";

test("--type takes the SDK's types", () => {
  expect([...EVENT_TYPES, "change"].sort()).toEqual(WATCH_TYPES.toSorted());
  expect(CHANGE_TYPES).toEqual(FRIEND_CHANGE_TYPES);
});
