import { posix } from "node:path";
import { afterEach, describe, expect, test, vi } from "vitest";
import { EMPTY, filesOf, longChat, PHOTO, SITE, said } from "../../test/site.ts";
import { linked } from "../html.ts";
import { sitePages } from "./site.ts";

const withChat = (messages, more = {}) => ({
  ...EMPTY,
  chats: [{ id: "x", title: "X", messages, ...more }],
});
const all = (html, pattern) => [...html.matchAll(pattern)].map(([, found]) => found);
const pagesOf = (files, part) =>
  [...files].filter(([path]) => path.startsWith(`pages/${part}`) && path.endsWith(".html"));
const addresses = (files) =>
  pagesOf(files, "chat-").flatMap(([path, html]) =>
    all(html, /<article id="(.*?)"/g).map((id) => `${path}#${id}`),
  );

afterEach(() => vi.unstubAllEnvs());

describe("the files", () => {
  test("have names that any disk takes, whatever the chats are called, and the front page is last", async () => {
    const ids = ["", "con", "Sam", "sam", "../up", "a:b*", "é".repeat(300)];
    const chats = ids.map((id) => ({ id, title: id, username: id, messages: longChat(1) }));
    const paths = [...(await filesOf({ ...SITE, chats })).keys()];
    expect(paths.pop()).toBe("index.html");
    expect(paths.filter((path) => !/^pages\/[a-z0-9-]{1,40}\.(html|js|css)$/.test(path))).toEqual(
      [],
    );
    expect(paths.filter((path) => /^pages\/chat-\w{16}\.html$/.test(path))).toHaveLength(
      ids.length,
    );
  });

  test.each(["UTC", "Pacific/Kiritimati", "America/St_Johns"])(
    "link only to what is there, in %s",
    async (zone) => {
      vi.stubEnv("TZ", zone);
      const files = await filesOf(SITE);
      const ids = new Map([...files].map(([path, html]) => [path, all(html, / id="(.*?)"/g)]));
      const broken = [...files].flatMap(([path, html]) =>
        all(
          path.endsWith(".html") ? html : "",
          /(?:href|src|action)="(?!http|\.\.\/media)(.*?)"/g,
        ).filter((link) => {
          const [file, id] = link.split("#");
          const there = ids.get(file ? posix.join(posix.dirname(path), file) : path);
          return !there || (id && !there.includes(id));
        }),
      );
      expect(broken).toEqual([]);
      expect([...ids].filter(([, found]) => new Set(found).size < found.length)).toEqual([]);
      expect(files.get("index.html")).toContain(`time zone ${zone}`);
    },
  );

  test("are the same in whatever order the records come", async () => {
    const backwards = Object.fromEntries(
      ["chats", "memories", "unpairedMedia", "downloads"].map((key) => [
        key,
        SITE[key].toReversed(),
      ]),
    );
    expect(await filesOf({ ...SITE, ...backwards })).toEqual(await filesOf(SITE));
  });

  test("of one chat are given before the next is asked for", async () => {
    let taken = 0;
    function* endless() {
      for (;;) yield { id: `${taken++}`, title: "X", messages: longChat(2) };
    }
    for await (const { path } of sitePages({ ...EMPTY, chats: endless() })) {
      if (/chat-.*html/.test(path)) break;
    }
    expect(taken).toBe(1);
  });

  test("all say so where the archive is a sample", async () => {
    const says = async (sample) =>
      new Set(
        pagesOf(await filesOf({ ...SITE, sample }), "").map(([, html]) =>
          html.includes("A sample archive"),
        ),
      );
    expect([await says(true), await says(false)]).toEqual([new Set([true]), new Set([false])]);
  });
});

describe("a chat", () => {
  test("keeps each message's address when a later download adds messages and renames it", async () => {
    const before = addresses(await filesOf(withChat(longChat(2500))));
    const after = addresses(await filesOf(withChat(longChat(4000), { title: "Renamed" })));
    expect([new Set(before).size, new Set(after).size]).toEqual([2500, 4000]);
    expect(new Set([...before, ...after]).size).toBe(4000);
  });

  test("ends a page with a day, after about 1,000 messages", async () => {
    vi.stubEnv("TZ", "UTC");
    const pages = pagesOf(await filesOf(withChat(longChat(2500))), "chat-");
    expect(pages.map(([, html]) => all(html, /(<article)/g).length)).toEqual([493, 1002, 1005]);
  });

  test("shows no text or file of an erased message, and keeps them from the search", async () => {
    const erased = said("sample_b", 0, "taken back", { erased: true, media: [PHOTO] });
    const everything = [...(await filesOf(withChat([erased]))).values()].join("");
    expect(everything).toContain("Erased message");
    expect(everything).not.toMatch(/taken back|photo\.jpg/);
  });

  test.each([
    ["see https://example.com/a?b=1&c=2.", ["https://example.com/a?b=1&amp;c=2"]],
    [
      "(HTTP://example.com/a_(b)), https://example.org!",
      ["HTTP://example.com/a_(b)", "https://example.org"],
    ],
    ['https://example.com/"onclick="x', ["https://example.com/"]],
    ["https://example.com/\u202egpj.exe", ["https://example.com/"]],
    ["javascript:x file:///etc data:text/html,x //example.com www.example.com http://", []],
  ])("links the web addresses in %j", (text, links) => {
    expect(all(linked(text), /href="(.*?)"/g)).toEqual(links);
  });
});

test("no page grows with the archive, even where everything has one time", async () => {
  const at = new Date(1e12);
  const many = (count, make) => Array.from({ length: count }, (_, n) => make(n));
  const largest = async (count) => {
    const photos = many(count, () => ({ ...PHOTO, takenAt: at }));
    const files = await filesOf({
      ...EMPTY,
      chats: [
        { id: "short", title: "", messages: many(count, () => said("sample_b", at, "x")) },
        {
          id: "long",
          title: "",
          messages: many(count / 10, () => said("sample_b", at, "x".repeat(5000))),
        },
        ...many(count, (n) => ({ id: `${n}`, title: "X", messages: [said("", at)] })),
      ],
      memories: photos,
      unpairedMedia: photos,
      friends: {
        ...SITE.friends,
        lists: { ...SITE.friends.lists, deleted: many(count, () => ({ username: "x" })) },
        changes: many(count, () => SITE.friends.changes[0]),
        counts: many(count, (n) => ({ at: new Date(n * 1e8), count: n })),
      },
    });
    return ["chat-", "chats", "memories", "other-media", "friends", "history"].map((part) =>
      pagesOf(files, part).reduce((most, [, html]) => Math.max(most, html.length), 0),
    );
  };
  const [small, large] = [await largest(4000), await largest(6000)];
  for (const [n, size] of large.entries()) expect(size / small[n]).toBeLessThan(1.05);
});

test("a file with only a day stands under that day in every zone, with no time", async () => {
  vi.stubEnv("TZ", "Pacific/Pago_Pago");
  const files = await filesOf({ ...EMPTY, memories: [PHOTO, { ...PHOTO, day: "2024-03-01" }] });
  const html = files.get("pages/memories.html");
  expect(all(html, /<(?:h2|figcaption).*?>(.*?)</g)).toEqual([
    "Mar 2024",
    "1 Mar 2024",
    "Date unknown",
  ]);
});

test("an empty part says why, and which switch fills it", async () => {
  const files = await filesOf({ ...EMPTY, memoriesWithoutFile: 1421 });
  expect(files.get("index.html")).toMatch(/has a chat.*Export JSON Files.*Chat History/s);
  expect(files.get("pages/memories.html")).toMatch(/1,421.*only links.*Export your Memories/s);
  expect(files.get("pages/other-media.html")).toContain("Export Chat Media");
  expect(files.get("pages/friends.html")).toContain("User Information");
  expect(files.get("pages/search.html")).toContain("any text to search");
  const paired = await filesOf({ ...SITE, unpairedMedia: [] });
  expect(paired.get("pages/other-media.html")).toContain("stands with its message");
});
