import { hasService } from "@snapcap/tooling/services";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { launch } from "../test/browser.ts";
import { AS_OF, CHANGES, change, HOSTILE, joined, MESSAGES, message } from "../test/samples.ts";
import { chatPage } from "./chat.ts";
import { countsFromChanges } from "./friend-counts.ts";
import { friendHistoryPage } from "./friend-history.ts";

const ORIGIN = { source: "service", account: "sample_a", asOf: AS_OF };
const chat = (messages = MESSAGES, more = {}) =>
  chatPage({ ...ORIGIN, title: "Sample group", messages, ...more });
const history = (changes = CHANGES, more = {}) =>
  friendHistoryPage({
    ...ORIGIN,
    changes,
    counts: countsFromChanges(212, AS_OF, changes),
    ...more,
  });
const PAGES = Object.entries({ chat, history });

/** Runs in the page: the lowest WCAG contrast of any text, and how light the page is. */
function measureColors() {
  const luminance = (color) => {
    const [r, g, b] = color.match(/[\d.]+/g).map((part) => ((part / 255 + 0.055) / 1.055) ** 2.4);
    return 0.2126 * r + 0.7152 * g + 0.0722 * b;
  };
  const behind = (element) => {
    const { backgroundColor } = getComputedStyle(element);
    return backgroundColor === "rgba(0, 0, 0, 0)" ? behind(element.parentElement) : backgroundColor;
  };
  const contrasts = [...document.body.querySelectorAll("*")]
    .filter(({ childNodes }) => [...childNodes].some((node) => node.data?.trim()))
    .map((element) => {
      const { color, fill } = getComputedStyle(element);
      const pair = [element.tagName === "text" ? fill : color, behind(element)].map(luminance);
      return (Math.max(...pair) + 0.05) / (Math.min(...pair) + 0.05);
    });
  return { contrast: Math.min(...contrasts), isLight: luminance(behind(document.body)) > 0.5 };
}

describe.skipIf(!hasService("chromium"))("in Chromium", () => {
  let browser;
  beforeAll(async () => {
    browser = await launch();
  });
  afterAll(() => browser?.close());

  /** The page's own policy is off, so that it cannot hide a fault of ours. */
  async function open(pieces, width = 900) {
    const page = await browser.newPage({ bypassCSP: true, viewport: { width, height: 700 } });
    onTestFinished(() => page.close());
    const requests = [];
    page.on("request", (request) => requests.push(request.url()));
    await page.setContent(await joined(pieces));
    return { page, requests, textsOf: (selector) => page.locator(selector).allInnerTexts() };
  }

  test("a chat shows each message, or says why it cannot", async () => {
    const { textsOf } = await open(chat());
    expect(await textsOf("article p")).toEqual([
      ...MESSAGES.slice(0, 5).map(({ text }) => text),
      "Encrypted message",
      "Readable, though encrypted.",
      "Erased message",
      "Sample A · Snap, not shown",
      "Photo or video, not shown\nWith a caption",
      "Message of the kind “hologram”, not shown",
      "Text not available",
    ]);
    expect(`${await textsOf("footer")}`).toMatch(/12 messages.*the 2 encrypted messages/s);
  });

  test("the holder's messages stand on the right, and the others' on the left", async () => {
    const { page } = await open(chat(MESSAGES.slice(0, 3)));
    const main = await page.locator("main").boundingBox();
    const theirs = await page.locator("article").first().boundingBox();
    const own = await page.locator("article").last().boundingBox();
    expect([theirs.x, own.x + own.width]).toEqual([main.x, main.x + main.width]);
    expect(own.x).toBeGreaterThan(main.x);
  });

  test("the history has its chart above its table, and blames nobody", async () => {
    const { page, textsOf } = await open(history());
    const chart = page.getByRole("img", { name: /From 211 friends on .* to 212 friends on/ });
    const [box, line, table] = await Promise.all(
      [chart, page.locator(".count"), page.getByRole("table")].map((found) => found.boundingBox()),
    );
    expect(box.y + box.height).toBeLessThan(table.y);
    expect(line.width).toBeGreaterThan(table.width * 0.8);
    expect((await textsOf("td:nth-child(2)")).slice(0, 5)).toEqual([
      "Became a friend",
      "No longer a friend",
      "No longer a friend\nby you",
      "You blocked them",
      "Name changed\nwas E!",
    ]);
  });

  test.each(HOSTILE)("%j stays text everywhere, and nothing is fetched", async (text) => {
    const messages = [message(text, 0, text), message("B", 1, undefined, { kind: text })];
    const row = change(1, text, text, { dateLabel: text, previous: { username: text } });
    const talk = await open(chat(messages, { title: text, account: text }));
    const table = await open(history([row], { account: text }));
    expect(await talk.page.title()).toBe(text.trim());
    for (const [{ page, requests }, places] of [
      [talk, 5],
      [table, 5],
    ]) {
      expect((await page.textContent("body")).split(text)).toHaveLength(places + 1);
      expect([await page.locator("script, img, link, a").count(), requests]).toEqual([0, []]);
    }
  });

  test("a right-to-left text runs from the right, and no name turns the words beside it", async () => {
    const account = "\u2069\u202eמשה";
    const { page } = await open(chat([message("דוגמה", 0, "שלום!")], { account }));
    const runsRightwards = (selector) =>
      page.$eval(selector, ({ childNodes }) => {
        const words = [...childNodes].findLast((node) => node.data);
        const [first, last] = [0, words.length - 1].map((at) => {
          const range = new Range();
          range.setStart(words, at);
          range.setEnd(words, at + 1);
          return range.getBoundingClientRect().x;
        });
        return first < last;
      });
    expect([await runsRightwards("article p"), await runsRightwards("header p")]).toEqual([
      false,
      true,
    ]);
  });

  test.each(PAGES)("the %s is legible in light, in dark and in print", async (_, make) => {
    const { page } = await open(make());
    for (const [media, colorScheme, isLight] of [
      ["screen", "light", true],
      ["screen", "dark", false],
      ["print", "dark", true],
    ]) {
      await page.emulateMedia({ media, colorScheme });
      const colors = await page.evaluate(measureColors);
      expect(colors.isLight).toBe(isLight);
      expect(colors.contrast).toBeGreaterThanOrEqual(4.5);
    }
  });

  test.each(PAGES)("the %s fits a small phone, with nothing cut off", async (_, make) => {
    const { page } = await open(make(), 320);
    const overflowing = await page.$$eval("html, article, td, figure", (elements) =>
      elements.filter((box) => box.scrollWidth > box.clientWidth).map((box) => box.tagName),
    );
    expect(overflowing).toEqual([]);
  });

  test("a long chat prints on as many sheets as its days need", async () => {
    const days = Array.from({ length: 200 }, (_, n) => message("Sample B", n * 1440, `Day ${n}`));
    const { page } = await open(chat(days));
    const pages = (await page.pdf()).toString("latin1").match(/\/Type \/Page\b/g).length;
    // A day takes about a tenth of a sheet.
    expect(pages).toBeGreaterThan(15);
    expect(pages).toBeLessThan(30);
  });
});
