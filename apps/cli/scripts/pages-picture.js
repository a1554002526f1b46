// Makes docs/images/archive.png: the archive of the built `snapcap demo`, as a chat on a light desktop
// beside the Memories on a dark phone.
import { execFileSync } from "node:child_process";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

const MAIN = fileURLToPath(new URL("../dist/main.js", import.meta.url));
const PICTURE = fileURLToPath(new URL("../../../docs/images/archive.png", import.meta.url));

const said = execFileSync(process.execPath, [MAIN, "demo"], { env: { TZ: "UTC" } });
const index = /\/.*index\.html/.exec(said)[0];
const chat = /sample_b".*?href="(.*?)"/.exec(readFileSync(index, "utf8"))[1];
const frame = (path, width, scheme) =>
  `<iframe src="${path}" width="${width}" height="764" style="border: 1px solid #8886; border-radius: 16px; color-scheme: ${scheme}"></iframe>`;
const frames = frame(`${chat}#2025-06`, 960, "light") + frame("pages/memories.html", 375, "dark");
const both = join(dirname(index), "both.html");
writeFileSync(both, `<body style="margin: 0; display: flex; gap: 20px">${frames}</body>`);

const browser = await chromium.launch({
  executablePath: process.env.SNAPCAP_TEST_CHROMIUM ?? "/usr/bin/chromium",
  args: ["--disable-background-networking", "--host-resolver-rules=MAP * ~NOTFOUND"],
});
try {
  // With no colour scheme of the page's own, each frame's style chooses one.
  const viewport = { width: 1359, height: 766 };
  const page = await browser.newPage({ viewport, deviceScaleFactor: 1.5, colorScheme: null });
  await page.goto(pathToFileURL(both).href, { waitUntil: "networkidle" });
  await page.screenshot({ path: PICTURE, omitBackground: true });
} finally {
  await browser.close();
  rmSync(dirname(index), { recursive: true });
}
