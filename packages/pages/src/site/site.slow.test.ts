import { mkdtempSync, readdirSync, rmSync } from "node:fs";

import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { hasService } from "@snapcap/tooling/services";
import axe from "axe-core";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { launch, openFromDisk, play } from "../../test/browser.ts";
import { change, HOSTILE } from "../../test/samples.ts";
import { EMPTY, hasFfmpeg, SITE, said, writeMedia, writeSite } from "../../test/site.ts";

const PHONE = { viewport: { width: 320, height: 640 } };
const SOON = { timeout: 30_000 };

describe.skipIf(!hasService("chromium") || !hasFfmpeg)("the site, from disk in Chromium", () => {
  let browser;
  let root;
  beforeAll(async () => {
    vi.stubEnv("TZ", "UTC");
    root = mkdtempSync(join(tmpdir(), "snapcap site #é "));
    await writeSite(join(root, "site"), SITE);
    await writeSite(join(root, "empty"), EMPTY);
    writeMedia(join(root, "site"));
    browser = await launch();
  });
  afterAll(async () => {
    await browser?.close();
    rmSync(root, { recursive: true, force: true });
  });

  const open = (options, site = "site") => openFromDisk(browser, join(root, site), options);
  const follow = async (page, name) => {
    await page.getByRole("link", { name }).first().click();
    await page.waitForLoadState();
  };
  const search = async (page, words) => {
    await page.getByRole("searchbox").fill(words);
    await Promise.all([page.waitForEvent("load"), page.keyboard.press("Enter")]);
    await page.locator('#status[aria-busy="false"]').waitFor();
    return page.locator("#results p").allInnerTexts();
  };
  const isOnScreen = (locator) =>
    locator.evaluate((element) => {
      const { x, y, width } = element.getBoundingClientRect();
      return element.contains(document.elementFromPoint(x + width / 2, y + 8));
    });

  test.each([
    ["a desktop", {}],
    ["a phone", PHONE],
    ["a phone without scripts", { ...PHONE, javaScriptEnabled: false }],
  ])("on %s, a chat opens and jumps to a month on another page", async (_, options) => {
    const page = await open(options);
    await follow(page, /^Sample B/);
    if (options.viewport) await page.getByRole("button", { name: "Jump to a month" }).click();
    await follow(page, "Mar 2024");
    const heading = page.getByRole("heading", { name: "Friday, 1 Mar 2024" });
    await expect.poll(() => isOnScreen(heading), SOON).toBe(true);
    expect(await page.title()).toBe("Sample B, page 3 · Archive");
    await follow(page, "Next");
    expect(await page.locator(".pager b").first().innerText()).toBe("4 of 4");
  });

  test("on a phone, the months close after a jump within the page", async () => {
    const page = await open(PHONE);
    await follow(page, /^Sample B/);
    await page.getByRole("button", { name: "Jump to a month" }).click();
    await follow(page, "Feb 2023");
    expect(await page.locator("#months").isVisible()).toBe(false);
  });

  test("the filter finds a chat by name or username, and the list can be ordered", async () => {
    const page = await open();
    const names = () => page.locator("li:visible b").allTextContents();
    expect(await names()).toEqual(["Émile Sample", "Sample B", "Sample picnic"]);
    await page.getByLabel("Order").selectOption("Latest first");
    expect(await names()).toEqual(["Sample picnic", "Sample B", "Émile Sample"]);
    await page.getByRole("searchbox").fill("sample EMI");
    expect(await names()).toEqual(["Émile Sample"]);
    await page.getByRole("searchbox").fill("_b");
    expect([await names(), await page.getByRole("status").innerText()]).toEqual([
      ["Sample B"],
      "1 of 3 shown",
    ]);
    await follow(page, /^Sample B/);
    await page.goBack();
    await expect.poll(names, SOON).toEqual(["Sample B"]);
  });

  test("the search takes words in any order, case and accents, and phrases in quotes", async () => {
    const page = await open();
    await follow(page, "Search");
    expect(await search(page, "ZURICH café")).toEqual([
      expect.stringMatching(/^Picnic at/),
      "Zurich has a cafe",
    ]);
    expect(await page.locator("mark").allInnerTexts()).toEqual([
      "Café",
      "Zürich",
      "Zurich",
      "cafe",
    ]);
    expect(await search(page, '"cafe zurich"')).toHaveLength(1);
    expect(await search(page, "count")).toHaveLength(1);
    expect(await page.locator("#results small").innerText()).toBe(
      "Sam · sample_c to Sample picnic · 6 Jun 2025, 12:01",
    );
    expect(await search(page, "nowhere")).toEqual([]);
    expect(await page.getByRole("status").innerText()).toBe("0 messages found.");
  });

  test("the search shows the newest first, and more when asked", async () => {
    const page = await open();
    await follow(page, "Search");
    const notes = (count) => Array.from({ length: count }, (_, n) => `Note number ${3495 - n * 5}`);
    expect(await search(page, "note")).toEqual(notes(100));
    await page.getByRole("button", { name: "Show more" }).click();
    expect(await page.locator("#results p").allInnerTexts()).toEqual(notes(200));
    expect(await page.getByRole("status").innerText()).toBe("700 messages found.");
  });

  test("a search from a chat keeps to that chat, until told otherwise", async () => {
    const page = await open();
    await follow(page, /^Émile/);
    expect(await search(page, "cafe")).toEqual(["Zurich has a cafe"]);
    await page.getByLabel("Only in Émile Sample").uncheck();
    expect(await search(page, "cafe")).toHaveLength(2);
  });

  test("the search shows results while data is still to come, and tells of data that never does", async () => {
    const page = await open();
    await follow(page, "Search");
    const held = new Promise((resolve) => page.route(/chat-\w+-2\.js$/, resolve));
    await page.getByRole("searchbox").fill("note");
    await page.keyboard.press("Enter");
    await page.getByText("Note number 3495").waitFor();
    expect(await page.getByRole("status").innerText()).toMatch(/found so far/);
    await (await held).abort();
    await page.getByText(/could not be read/).waitFor();
  });

  test("by keyboard alone, a search leads to the message in its place", async () => {
    const page = await open();
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    await Promise.all([page.waitForEvent("load"), press("Tab", "Tab", "Tab", "Enter")]);
    await page.keyboard.type("2345 number");
    await press("Enter");
    await page.getByText("1 message found.").waitFor();
    await Promise.all([page.waitForEvent("load"), press("Tab", "Enter", "Tab", "Enter")]);
    const target = page.locator("article:target");
    expect(await target.locator("p").innerText()).toBe("Note number 2345");
    await expect.poll(() => isOnScreen(target), SOON).toBe(true);
  });

  test.each([true, false])(
    "with scripts %s, a photo shows under its captions, and a video and a voice note play",
    async (javaScriptEnabled) => {
      const page = await open({ javaScriptEnabled });
      await follow(page, /^Sample picnic/);
      const [photo, overlay] = await page.locator("a.shot").first().locator("img").all();
      for (const [image, width] of [
        [photo, 360],
        [overlay, 180],
      ]) {
        await expect.poll(() => image.evaluate((img) => img.naturalWidth), SOON).toBe(width);
      }
      expect(await overlay.boundingBox()).toEqual(await photo.boundingBox());
      await play(page.locator("audio"));
      await play(page.locator("video").first());
      expect(await page.locator(".line p").allInnerTexts()).toEqual([
        "Sample B · Missed voice call",
        "Sample A · Photo snap",
      ]);
      expect(await page.getByRole("searchbox").isVisible()).toBe(javaScriptEnabled);
    },
  );

  test("what the browser cannot show is offered as a file", async () => {
    const page = await open();
    await follow(page, /^Sample picnic/);
    await page.keyboard.press("End");
    const offers = (page) =>
      page
        .locator(".offer:visible")
        .evaluateAll((links) => links.map(({ href }) => href.split("/").pop()));
    await expect.poll(() => offers(page), SOON).toEqual(["photo.heic", "old.mp4"]);
    const plain = await open({ javaScriptEnabled: false });
    await follow(plain, /^Sample picnic/);
    expect(await offers(plain)).toEqual(["voice.m4a", "video.mp4", "photo.heic", "old.mp4"]);
  });

  test("a Memory opens large with its place, and the arrow keys lead on", async () => {
    const page = await open();
    await follow(page, "Memories");
    await page.locator("a.shot").first().click();
    const viewer = page.getByRole("dialog");
    expect(await viewer.locator("figcaption").innerText()).toBe(
      "15 Jan 2023, 12:00\n48.8500, 2.3500",
    );
    expect(await viewer.locator(".overlay").isVisible()).toBe(true);
    await page.keyboard.press("ArrowRight");
    expect(await viewer.locator("figcaption").innerText()).toBe("18 Jan 2023, 00:00");
    await page.keyboard.press("Escape");
    await expect.poll(() => page.locator(":focus").getAttribute("href"), SOON).toMatch(/wide/);
  });

  test("a chat prints in black on white, without its controls", async () => {
    const page = await open({ colorScheme: "dark" });
    await follow(page, /^Sample B/);
    await page.emulateMedia({ media: "print" });
    expect(
      await page.locator(".bar a, .pager, form, button, #months").filter({ visible: true }).count(),
    ).toBe(0);
    const colors = await page
      .locator("article.own")
      .first()
      .evaluate((own) => {
        const { color, backgroundColor } = getComputedStyle(own);
        return [color, backgroundColor];
      });
    expect(colors).toEqual(["rgb(29, 33, 38)", "rgb(255, 255, 255)"]);
    await page.goBack();
    await follow(page, /^Sample picnic/);
    expect(await page.innerText("main")).toMatch(/Voice note \(M4A\).*Video \(MP4\)/s);
  });

  test.each([
    ["light", "a desktop", {}],
    ["dark", "a phone", PHONE],
  ])(
    "each kind of page passes axe in %s on %s, and fits",
    async (colorScheme, _, size) => {
      const audit = async (page) => {
        await page.evaluate(axe.source);
        // Left to preload, axe would make requests of its own, which the pages' policy refuses.
        const violations = await page.evaluate(async () =>
          (await window.axe.run({ preload: false })).violations.map(
            ({ id, nodes }) => `${id}: ${nodes[0].html}`,
          ),
        );
        const excess = await page.evaluate(() => document.body.scrollWidth - innerWidth);
        expect([violations, Math.max(0, excess)], page.url()).toEqual([[], 0]);
      };
      const page = await open({ colorScheme, ...size });
      await audit(page);
      for (const links of [
        [/^Sample picnic/],
        ["Chats", /^Sample B/, "Last"],
        ["Other media"],
        ["Friends"],
        ["Who came"],
        ["Memories", "Last"],
      ]) {
        for (const link of links) await follow(page, link);
        await audit(page);
      }
      if (size === PHONE) await page.getByRole("button", { name: "Jump to a month" }).click();
      else await page.locator("a.shot").first().click();
      await audit(page);
      await page.keyboard.press("Escape");
      await follow(page, "Search");
      await search(page, "cafe");
      await audit(page);
      await audit(await open({ colorScheme, ...size }, "empty"));
    },
    180_000,
  );

  test("others' text stays text on every page and in the search, even with the policy off", async () => {
    const text = `${HOSTILE.join(" ")}"]]});document.title="ran"//\u2028`;
    const user = { username: text, displayName: text };
    const folder = join(root, "hostile");
    await writeSite(folder, {
      ...EMPTY,
      account: text,
      chats: [
        { id: text, title: text, username: text, messages: [said(text, 0, text, { kind: text })] },
      ],
      memories: [{ kind: "other", file: text }],
      friends: {
        ...SITE.friends,
        changes: [change(1, text, text)],
        lists: { ...SITE.friends.lists, friends: [user] },
      },
    });
    const page = await open({ bypassCSP: true }, "hostile");
    const names = readdirSync(join(folder, "pages")).filter((name) => name.endsWith(".html"));
    for (const name of ["../index.html", ...names]) {
      await page.goto(pathToFileURL(join(folder, "pages", name)).href);
      if (name === "search.html") await search(page, "onerror");
      const added = await page.locator("body :is(script, img, link), [onerror]").count();
      expect([name, added, await page.title()]).toEqual([
        name,
        0,
        expect.stringMatching(/Archive$/),
      ]);
      if (name.match(/index|chat|search|friends|history/))
        expect(await page.textContent("main")).toContain(text);
    }
  });

  test("the policy stops a script in the page, and a picture from the network", async () => {
    const page = await browser.newPage();
    await page.goto(pathToFileURL(join(root, "site", "index.html")).href);
    const refused = await page.evaluate(
      () =>
        new Promise((resolve) => {
          const directives = [];
          addEventListener("securitypolicyviolation", ({ effectiveDirective }) => {
            if (directives.push(effectiveDirective) === 2) resolve(directives.sort());
          });
          const html =
            '<script>document.title = "ran"</script><img src="http://sample.invalid/a.png">';
          document.body.append(new Range().createContextualFragment(html));
        }),
    );
    expect([refused, await page.title()]).toEqual([
      ["img-src", "script-src-elem"],
      "Chats · Archive",
    ]);
    await page.close();
  });
});
