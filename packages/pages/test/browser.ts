// A real Chromium with the network cut off.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { findChromium } from "@snapcap/tooling/services";
import { chromium } from "playwright-core";
import { expect, onTestFinished } from "vitest";

export function launch() {
  return chromium.launch({
    executablePath: findChromium(),
    args: [
      "--disable-background-networking",
      "--no-proxy-server",
      "--host-resolver-rules=MAP * ~NOTFOUND",
      "--autoplay-policy=no-user-gesture-required",
    ],
  });
}

/** Opens a site. The test fails if a page asks for anything outside it, throws, or breaks its policy. */
export async function openFromDisk(browser, folder, options = {}) {
  const page = await browser.newPage({ offline: true, ...options });
  const inside = `${pathToFileURL(folder).href}/`;
  const faults = [];
  page.on("request", (request) => {
    // A player's own icons are data.
    if (![inside, "data:"].some((start) => request.url().startsWith(start)))
      faults.push(request.url());
  });
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (line) => line.text().includes("Security Policy") && faults.push(line.text()));
  onTestFinished(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });
  await page.goto(pathToFileURL(join(folder, "index.html")).href);
  return page;
}

/** Presses a player's play key, and waits until its time moves. */
export async function play(player) {
  await player.press("Space");
  const time = () => player.evaluate(({ currentTime }) => currentTime);
  await expect.poll(time, { timeout: 30_000 }).toBeGreaterThan(0.1);
}
