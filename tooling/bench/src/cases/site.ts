import assert from "node:assert/strict";
import { pathToFileURL } from "node:url";
import { findChromium } from "@snapcap/tooling/services";
import { chromium } from "playwright-core";
import { snapcap } from "../harness/programs.ts";
import type { Row } from "../harness/row.ts";
import type { Run } from "../harness/run.ts";
import { writeDownload } from "../samples/sample-download.ts";

const FRAME_DRAWN =
  "new Promise((done) => requestAnimationFrame(() => setTimeout(() => done(performance.now()))))";

export async function measure(run: Run): Promise<Row[]> {
  const args = ["--disable-background-networking", "--host-resolver-rules=MAP * ~NOTFOUND"];
  const browser = await chromium.launch({ executablePath: findChromium(), args });
  run.defer(() => browser.close());
  const page = await browser.newPage();

  /** The time from asking for a page until a frame is drawn that has `selector`. */
  async function timeTo(selector: string, url?: string): Promise<number> {
    if (url) await page.goto(url, { waitUntil: "commit" });
    await page.locator(selector).first().waitFor({ timeout: 0 });
    return page.evaluate<number>(FRAME_DRAWN);
  }
  async function siteOf(messages: number) {
    const [zip, folder] = [await writeDownload(run, { messages, photos: 0 }), await run.folder()];
    await snapcap(["archive", "add", zip, "--to", folder]);
    const root = pathToFileURL(folder).href;
    return async () => {
      const front = await timeTo("footer", `${root}/index.html`);
      const chat = await timeTo("footer", `${root}/${await page.getAttribute("main a", "href")}`);
      const friends = await timeTo("footer", `${root}/pages/friends.html`);
      const first = await timeTo("#results li", `${root}/pages/search.html?q=picnic+cafe`);
      const all = await timeTo('#status[aria-busy="false"]');
      assert.match(await page.innerText("#status"), /^[1-9][\d,]* messages? found/);
      return { slowest: Math.max(front, chat, friends), first, all };
    };
  }
  const sides = {
    large: await siteOf(run.size(1_000_000, 400)),
    small: await siteOf(run.size(10_000, 200)),
  };
  const { large, small } = await run.interleave(5, sides);

  const of = (times: typeof large, key: keyof (typeof large)[0]) => times.map((one) => one[key]);
  const pages = { ours: of(large, "slowest"), beside: "10,000", peer: of(small, "slowest") };
  const search = { ours: of(large, "first"), beside: "the whole search", peer: of(large, "all") };
  return [
    { work: "Opening a page of an archive of 1,000,000 messages", unit: "ms", ...pages, atMost: 2 },
    { work: "Its first search results", unit: "ms", ...search, atMost: 0.5 },
  ];
}
