// One true history is cut into downloads, as Snapchat would over the years, and put together again.
import fc from "fast-check";
import { expect, test } from "vitest";
import { GROUP, message } from "../../my-data/test/downloads.ts";
import {
  account,
  chats,
  friends,
  messagesIn,
  newFolder,
  older,
  tree,
  unpacked,
  YEAR,
} from "../test/archives.ts";
import { addToArchive } from "./index.ts";

const TITLE = "Sample group";
const TYPES = { TEXT: "chat", MEDIA: "media", NOTE: "note" };

// Few values of each, so that equal messages in one second, and one millisecond, are common.
const history = fc.array(
  fc.record({
    chat: fc.constantFrom("sample_b", "sample_b", GROUP),
    own: fc.boolean(),
    second: fc.nat(3),
    ms: fc.constantFrom(0, 250, 999),
    type: fc.constantFrom("TEXT", "TEXT", "TEXT", "MEDIA", "NOTE"),
    text: fc.constantFrom("ok", "ok", "a & <b>", "café 😀", undefined),
  }),
  { minLength: 8, maxLength: 40 },
);
const fate = fc.record({ isGone: fc.boolean(), lostText: fc.boolean(), isSaved: fc.boolean() });
const cut = fc.record({
  isOlder: fc.boolean(),
  fates: fc.array(fate, { minLength: 40, maxLength: 40 }),
});

/** Messages that a form cannot tell apart by their time expire together: else nobody could count them. */
function rowsOf(truth, { isOlder, fates }) {
  const twin = (one) =>
    truth.findIndex((other) => other.second === one.second && (isOlder || other.ms === one.ms));
  return truth
    .map((one, id) => ({ ...one, id, ...fates[id], isGone: fates[twin(one)].isGone }))
    .filter(({ isGone }) => !isGone)
    .map((row) => ({ ...row, isOlder, text: row.lostText ? undefined : row.text }))
    .sort((a, b) => b.second - a.second || b.ms - a.ms);
}

function fileOf(rows) {
  const lists = {};
  for (const { chat, own, second, ms, type, text, isSaved, isOlder } of rows) {
    const more = { "Media Type": type, "Conversation Title": chat === GROUP ? TITLE : null };
    const name = isOlder
      ? `${own ? "Sent" : "Received"} ${isSaved ? "Saved" : "Unsaved"} Chat History`
      : chat;
    lists[name] ??= [];
    lists[name].push(
      isOlder
        ? older(
            own ? { To: "sample_b" } : { From: "sample_b" },
            second,
            text?.replace("&", "&amp;").replace("<", "&lt;") ?? "",
            more,
          )
        : message(own ? "sample_a" : "sample_b", second, text ?? null, {
            ...more,
            IsSaved: isSaved,
            "Created(microseconds)": YEAR + second * 1000 + ms,
          }),
    );
  }
  return lists;
}

const slotOf = ({ chat, own, second, type }) => [chat, own, second, TYPES[type]].join();
function tally(keys) {
  const counts = {};
  for (const key of keys) counts[key] = (counts[key] ?? 0) + 1;
  return counts;
}

test("holds each message that any download had, once, whatever the order and the repeats", async () => {
  const property = fc.asyncProperty(
    history,
    fc.array(cut, { minLength: 2, maxLength: 4 }),
    async (truth, cuts) => {
      const given = cuts.map((one) => rowsOf(truth, one));
      const downloads = given.map((rows, day) =>
        unpacked(day + 1, {
          ...account(),
          ...friends("sample_b", `sample_${day}`),
          ...chats(fileOf(rows)),
        }),
      );
      const [atOnce, inTurn] = [newFolder(), newFolder()];
      const { total } = await addToArchive(atOnce, downloads);
      for (const download of [...downloads.toReversed(), downloads[1]])
        await addToArchive(inTurn, [download]);
      expect(tree(inTurn)).toEqual(tree(atOnce));

      const rows = given.flat();
      const had = [...new Set(rows.map(({ id }) => id))].map((id) => truth[id]);
      const held = (await messagesIn(atOnce)).map(
        ({ conversationId, own, sentAt, kind, text }) => ({
          slot: [
            conversationId === `group:${TITLE}` ? GROUP : conversationId,
            own,
            sentAt.getUTCSeconds(),
            kind,
          ].join(),
          ms: sentAt.getUTCMilliseconds(),
          text,
        }),
      );
      expect(total.messages).toBe(had.length);
      expect(tally(held.map(({ slot }) => slot))).toEqual(tally(had.map(slotOf)));

      const texts = tally(held.map(({ slot, text }) => `${slot} ${text}`));
      const trueTexts = tally(had.map((one) => `${slotOf(one)} ${one.text}`));
      for (const { slot, text } of held.filter(({ text }) => text)) {
        expect(texts[`${slot} ${text}`]).toBeLessThanOrEqual(trueTexts[`${slot} ${text}`]);
      }
      for (const row of rows) {
        const known = {
          slot: slotOf(row),
          ...(row.text && { text: row.text }),
          ...(!row.isOlder && { ms: row.ms }),
        };
        expect(held).toContainEqual(expect.objectContaining(known));
      }
    },
  );
  await fc.assert(property, { seed: 22, numRuns: 12, endOnFailure: true });
});
