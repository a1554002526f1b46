import { findChromium, hasService } from "@snapcap/tooling/services";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { open } from "../test/open.ts";
import { prelude, scripts } from "../test/page-scripts.ts";
import { serveSite } from "../test/site.ts";

describe.skipIf(!hasService("chromium"))("the sandbox agrees with Chromium", () => {
  let browser;
  beforeAll(async () => {
    // Playwright gives it a fresh profile. No host but loopback resolves.
    browser = await chromium.launch({
      executablePath: findChromium(),
      args: [
        "--disable-background-networking",
        "--disable-quic",
        "--no-proxy-server",
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
      ],
    });
  });
  afterAll(() => browser?.close());

  test.each(Object.entries(scripts))("%s", async (_, script) => {
    const site = await serveSite();
    const page = await browser.newPage();
    onTestFinished(() => page.close());
    await page.goto(`${site.url}/web`);
    const { sandbox, errors } = await open({ emulator: site.url });

    const source = `(${prelude})(); Promise.resolve((${script})()).then(JSON.stringify)`;
    const [ours, chromiums] = await Promise.all([sandbox.run(source), page.evaluate(source)]);
    expect(JSON.parse(ours)).toEqual(JSON.parse(chromiums));
    expect(errors).toEqual([]);
  });
});
