import fc from "fast-check";
import { expect, test } from "vitest";
import { matchConversation } from "./match-conversation.ts";

const uuid = (start) => `${start.padEnd(8, "0")}-0000-4000-8000-000000000000`;
const match = (text, chats, people = []) => matchConversation(text, chats, people, "the list");

test("several matches are listed with their members and last date, as plain text", () => {
  const twins = ["a", "b"].map((letter) => ({
    id: uuid(letter),
    type: "group",
    title: "Twins\u001b",
    members: [{ username: `sample_${letter}` }],
    lastEventAt: new Date(2025, 0, 31, 12),
  }));
  expect(() => match("twins\u001b", twins)).toThrow(
    `"Twins\\u001b" ${uuid("a")} (with sample_a; last 2025-01-31), "Twins\\u001b" ${uuid("b")} (with sample_b;`,
  );
});

test("both the holder's name for a friend and their public name give their chat", () => {
  const member = { userId: uuid("1"), username: "jane65", displayName: "Jane Sample" };
  const chat = { id: uuid("c"), type: "one-on-one", members: [member] };
  for (const text of ["mum", "jane sample"]) {
    expect(match(text, [chat], [{ ...member, displayName: "Mum" }])).toBe(chat);
  }
});

test("a group with no title is not the chat of its one other member", () => {
  const group = { id: uuid("c"), type: "group", members: [{ username: "sam" }] };
  expect(() => match("sam", [group])).toThrow(/no chat with sam/);
});

test("a name gives that person's chat or an error, and never another's", () => {
  const word = fc.string({ unit: fc.constantFrom(..."abe0"), minLength: 1, maxLength: 9 });
  const short = fc.string({ unit: fc.constantFrom(..."abAé"), minLength: 1, maxLength: 2 });
  const person = fc.record({
    username: fc.oneof(word, fc.constantFrom("a", "b", "ab", "be")),
    displayName: short,
    start: fc.option(word),
  });
  const worlds = fc.tuple(
    fc.uniqueArray(person, { minLength: 1, maxLength: 12, selector: (one) => one.username }),
    fc.array(fc.oneof(short, word), { maxLength: 4 }),
    fc.boolean(),
  );
  const fold = (text) => text.toLowerCase().replaceAll("é", "e");
  const attempt = (...args) => {
    try {
      return match(...args);
    } catch (error) {
      expect(error.exitCode).toBeGreaterThan(0);
    }
  };
  const property = fc.property(worlds, ([generated, titles, hasIds]) => {
    const idOf = (start, n) => uuid(start.slice(0, 8)).replace(/0{2}$/, `${n + 10}`);
    const people = generated.map(({ start, ...one }, n) => {
      const named = hasIds ? { ...one, userId: idOf("f", n) } : one;
      const id = start && (hasIds ? idOf(start, n) : one.username);
      return { ...named, chat: id ? { id, type: "one-on-one", members: [named] } : undefined };
    });
    const groups = titles.map((title, n) => ({
      id: idOf("ab", n + 20),
      type: "group",
      title,
      members: [],
    }));
    const chats = [...people.flatMap(({ chat }) => chat ?? []), ...groups];
    for (const { username, displayName, chat } of people) {
      expect(attempt(username.toUpperCase(), chats, people)).toBe(chat);
      const owner = people.find((one) => one.username === displayName.toLowerCase());
      const names = [...people.map((one) => one.displayName), ...titles];
      const isShared = names.filter((name) => fold(name) === fold(displayName)).length > 1;
      const expected = owner ? owner.chat : isShared ? undefined : chat;
      expect(attempt(displayName, chats, people)).toBe(expected);
    }
  });
  fc.assert(property, { seed: 20, numRuns: 300 });
});
