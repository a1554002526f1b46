import { afterEach, describe, expect, test, vi } from "vitest";
import { AS_OF, CHANGES, change, joined, message } from "../test/samples.ts";
import { chart } from "./chart.ts";
import { chatPage } from "./chat.ts";
import { countsFromChanges } from "./friend-counts.ts";
import { friendHistoryPage } from "./friend-history.ts";

const ORIGIN = { source: "service", asOf: AS_OF };
const chat = (messages, more) => chatPage({ ...ORIGIN, title: "Sample", messages, ...more });
const texts = (html, tag) =>
  [...html.matchAll(new RegExp(`<${tag}\\b[^>]*>(.*?)</${tag}>`, "g"))].map(([, inner]) =>
    inner.replace(/<.*?>/g, ""),
  );

afterEach(() => vi.unstubAllEnvs());

describe("a chat", () => {
  test("is written as its messages come", async () => {
    let taken = 0;
    function* endless() {
      for (;;) yield message("Sample B", taken++, "hello");
    }
    const page = chat(endless());
    for (let piece = 1; piece <= 3; piece++) {
      expect((await page.next()).value.length).toBeLessThan(40_000);
      expect(taken).toBeLessThan(piece * 500);
    }
  });

  test("names a sender again after another has written, or after a pause", async () => {
    const senders = [
      ["B", 0],
      ["B", 1],
      ["C", 2],
      ["B", 3],
      ["B", 30],
    ];
    const html = await joined(chat(senders.map(([name, minute]) => message(name, minute, "x"))));
    expect(texts(html, "h3")).toEqual(["B", "C", "B", "B"]);
  });

  test("tells two people who share a name apart by their usernames, and only them", async () => {
    const members = [
      { sender: "sample_b", senderName: "Sam" },
      { sender: "sample_c", senderName: "sam " },
      { sender: "sample_d", senderName: "Dee" },
    ];
    const messages = members.map((member, n) => message("", n, "x", member));
    const names = async (more) => texts(await joined(chat(messages, more)), "h3");
    expect(await names({ members })).toEqual(["Sam sample_b", "sam  sample_c", "Dee"]);
    expect(await names()).toEqual(["Sam", "sam  sample_c", "Dee"]);
  });

  test("says so where the source names no sender", async () => {
    expect(texts(await joined(chat([message("", 0, "x")])), "h3")).toEqual(["Unknown sender"]);
  });

  test("puts a download's known types into words", async () => {
    const status = (detail) => message("B", 0, undefined, { kind: "status", detail });
    const html = await joined(chat(["statuscallmissedaudio", "constructor"].map(status)));
    expect(texts(html, "i")).toEqual(["Missed voice call", "Status notice, not shown"]);
  });

  test("starts a day at local midnight, and names the time zone", async () => {
    vi.stubEnv("TZ", "Asia/Tokyo");
    const html = await joined(chat([message("B", 359, "x"), message("B", 360, "y")]));
    expect(texts(html, "h2")).toEqual(["Saturday, 7 Mar 2026", "Sunday, 8 Mar 2026"]);
    expect(texts(html.split("<main>")[1], "time")).toEqual(["23:59", "00:00"]);
    expect(html).toContain("time zone Asia/Tokyo");
  });

  test("invents no time for a message that has none", async () => {
    const html = await joined(chat([message("B", 0, "x", { sentAt: undefined })]));
    expect([texts(html, "h2"), texts(html.split("<main>")[1], "time")]).toEqual([
      ["Date unknown"],
      [],
    ]);
  });

  test("says that it is empty, and what a download leaves out", async () => {
    const html = await joined(chat([], { source: "download" }));
    expect(html).toMatch(/No messages.*only messages that were saved/s);
  });

  test("holds no control character that a terminal would act on", async () => {
    const html = await joined(chat([message("\u009b", 0, "\u001b[2J\0\r")], { title: "\u0007" }));
    expect(html).not.toMatch(/(?!\n)\p{Cc}/u);
  });
});

describe("the number of friends", () => {
  const counts = (now, changes) => countsFromChanges(now, AS_OF, changes).map(({ count }) => count);

  test("is counted back from today's, by additions and removals alone", () => {
    expect(counts(212, CHANGES)).toEqual([211, 212, 213, 212, 211, 212, 212]);
    expect(counts(212, [])).toEqual([]);
  });

  test("moves once for a sync that saw several changes", () => {
    const sync = ["friend:added", "friend:added", "friend:removed"].map((type) => change(1, type));
    expect(counts(5, sync)).toEqual([4, 5, 5]);
  });

  test.each([
    [
      [0, 0],
      ["0", "1"],
    ],
    [
      [3, 5],
      ["2", "3", "4", "5"],
    ],
    [
      [1180, 1310],
      ["1,150", "1,200", "1,250", "1,300", "1,350"],
    ],
  ])("from %j is drawn between round numbers, even within one moment", (values, labels) => {
    const svg = chart(
      values.map((count) => ({ at: AS_OF, count })),
      { endsOnly: false },
    );
    expect(texts(svg, "text").slice(0, -2)).toEqual(labels);
    expect(svg).not.toMatch(/NaN|Infinity/);
  });
});

test("the history holds every row once, however many there are", async () => {
  const changes = Array.from({ length: 450 }, (_, n) => change(n, "friend:added", `Sample ${n}`));
  const html = await joined(friendHistoryPage({ ...ORIGIN, changes, counts: [] }));
  expect(texts(html, "b")).toEqual(changes.map(({ user }) => user.displayName));
  expect(html).not.toContain("<svg");
});
