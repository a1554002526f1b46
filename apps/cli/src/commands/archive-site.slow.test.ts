// The site as the built command writes it, so its script has been through the command's bundler.
import { dirname, join } from "node:path";
import { hasService } from "@snapcap/tooling/services";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { message, person } from "../../../../packages/my-data/test/downloads.ts";
import * as media from "../../../../packages/my-data/test/media.ts";
import { launch, openFromDisk, play } from "../../../../packages/pages/test/browser.ts";
import { setUp } from "../../test/command.ts";

const DAY = 86_400;
const SOON = { timeout: 30_000 };
const TAKEN = Date.UTC(2024, 6, 1, 12);

function download() {
  const sent = (second, type, id) =>
    message("sample_b", second, null, { "Media Type": type, "Media IDs": id });
  const notes = Array.from({ length: 1500 }, (_, n) =>
    message("sample_b", DAY + (n * DAY) / 10, `Café note ${n}.`),
  );
  const time = Date.UTC(2025, 0, 1, 1);
  return media.timedZip({
    "json/friends.json": { Friends: [person("sample_b")] },
    "json/chat_history.json": {
      sample_b: [
        sent(1, "MEDIA", "b~1"),
        sent(2, "MEDIA", "b~2"),
        sent(3, "NOTE", "b~3"),
        sent(4, "MEDIA", "b~4"),
        ...notes,
      ],
    },
    "json/snap_history.json": {
      sample_b: [message("sample_b", 3600, null, { "Media Type": "IMAGE" })],
    },
    "json/memories_history.json": {
      "Saved Media": [media.memoryRow(TAKEN, { place: [48.85, 2.35] })],
    },
    "chat_media/2025-01-01_b~1.jpg": media.photo(1),
    "chat_media/2025-01-01_b~2.mp4": media.video(),
    "chat_media/2025-01-01_b~3.mp4": media.voiceNote(),
    "chat_media/2025-01-01_b~4.jpg": "<script>document.title = 'ran'</script>",
    "chat_media/2025-03-03_b~5.jpg": media.photo(2),
    [`chat_media/2025-01-01_media~zip-${media.uuid(1)}.jpg`]: { bytes: media.photo(3), time },
    [`chat_media/2025-01-01_overlay~zip-${media.uuid(2)}.png`]: { bytes: media.overlay(), time },
    ...media.memoryFiles(TAKEN, 3, media.photo(4), { overlay: media.overlay(1) }),
  });
}

const widths = (page) =>
  page.locator("main img").evaluateAll((images) => images.map((image) => image.naturalWidth));
const follow = (page, name) => page.getByRole("link", { name }).first().click();

describe.skipIf(!hasService("chromium") || !media.hasMediaTools)("in Chromium", () => {
  let browser;
  beforeAll(async () => {
    browser = await launch();
  });
  afterAll(() => browser?.close());

  test("an archive made from a zip is read, searched, seen and heard", async () => {
    const { run, home } = await setUp();
    expect(await run(["archive", "add", download()])).toMatchObject({ code: 0 });
    const page = await openFromDisk(browser, join(home, "snapchat-archive"));

    await follow(page, /^Sample b.*1,504 messages, 1 snap/);
    await play(page.locator("video"));
    await play(page.locator("audio"));
    await expect.poll(() => widths(page), SOON).toEqual([90, 90, 180]);
    expect(await page.locator(".offer:visible").getAttribute("href")).toMatch(/\.bin$/);

    await follow(page, "May 2025");
    expect(await page.locator(":target h2").innerText()).toBe("Thursday, 1 May 2025");

    await page.getByRole("searchbox").fill("1234. CAFE");
    await page.keyboard.press("Enter");
    await page.locator("#results a").click();
    expect(await page.locator("article:target p").innerText()).toBe("Café note 1234.");

    await follow(page, "Memories");
    await expect.poll(() => widths(page), SOON).toEqual([90, 180]);
    expect(await page.textContent("figcaption")).toBe("1 Jul 2024, 12:00 48.8500, 2.3500");
    await follow(page, "Other media");
    await page.getByRole("heading", { name: "3 Mar 2025" }).waitFor();
  });

  test("the demo's archive has pictures, and says that it is a sample", async () => {
    const { run } = await setUp();
    const [index] = /\/.*index\.html/.exec((await run("demo")).stdout);
    const page = await openFromDisk(browser, dirname(index));
    await follow(page, "Memories");
    await expect.poll(() => widths(page), SOON).toEqual(Array(6).fill(360));
    expect(await page.innerText("header")).toContain("A sample archive");
  });
});
