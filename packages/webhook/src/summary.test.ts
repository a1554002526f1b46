import { expect, test } from "vitest";
import { WATCH_TYPES } from "../../native/src/internal.ts";
import { summarize } from "./summary.ts";

const user = { userId: "u1", username: "sample_c", displayName: "Sample C" };
const message = (payload, conversation?) => ({ type: "message", user, payload, conversation });

test.each([
  [{ type: "friend:removed", user }, "You and sample_c (Sample C) are no longer friends"],
  [
    { type: "request:accepted", user: { userId: "u1" }, tenant: "a" },
    "a: u1 accepted your request",
  ],
  [
    message({ kind: "chat", cleartextBody: "private" }, { type: "group", title: "Book\nclub" }),
    "sample_c (Sample C) sent a message in Book club",
  ],
  [message({ kind: "snap" }, { type: "group" }), "sample_c (Sample C) sent a snap in a group"],
  [message({ erased: true }, { type: "one-on-one" }), "sample_c (Sample C) took back a message"],
  [
    { type: "request:received", user: { ...user, displayName: "\u202eA\u001b\u2028B\u0007" } },
    "sample_c (A B) asked to be friends",
  ],
])("says who, what and where in one line: %#", (event, line) => {
  expect(summarize(event)).toBe(line);
});

test.each(WATCH_TYPES.filter((type) => type !== "change"))("has words for %s", (type) => {
  expect(summarize({ type, user })).not.toContain(`: ${type}`);
});
