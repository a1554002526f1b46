import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { hasTerminal, refusal, signedIn } from "../../test/command.ts";

const HOSTILE = "=1+1 <script>\u001b[2J";

async function withChat() {
  const world = await signedIn();
  const friend = world.service.as("sample_d");
  const texts = [HOSTILE, ...Array.from({ length: 250 }, (_, n) => `line ${n}`)];
  for (const text of texts) friend.say("sample_a", text);
  world.service.as("sample_a").say("sample_d", "mine");
  return { ...world, texts: [...texts, "mine"] };
}

test("an export is oldest first with senders' names, in each format", async () => {
  const { run, texts, home } = await withChat();
  const [csv, json, html] = await Promise.all(
    ["", " --json", " -o chat.html"].map((flags) => run(`conversations export sample_d${flags}`)),
  );
  const rows = parse(csv.stdout, { bom: true, columns: true });
  expect(rows.map(({ text }) => text)).toEqual(["'=1+1 <script>\\u001b[2J", ...texts.slice(1)]);
  expect([rows[0].sender, rows.at(-1).sender]).toEqual(["sample_d", "sample_a"]);

  const records = JSON.parse(json.stdout);
  expect(records.map(({ cleartextBody }) => cleartextBody)).toEqual(texts);
  expect(records[0]).toMatchObject({ senderUsername: "sample_d", senderDisplayName: "Sample D" });

  expect(html).toEqual({ code: 0, stdout: "", stderr: "" });
  const page = await readFile(join(home, "chat.html"), "utf8");
  expect(page).toMatch(/<title>Sample D<.*Sample D.*line 0.*line 249.*class="own".*mine/s);
  expect(page).not.toContain("<script");
});

test("an export that fails leaves the older file whole", async () => {
  const { run, home, service } = await withChat();
  await writeFile(join(home, "chat.csv"), "old");
  service.failNext("QueryMessages", { type: "http", status: 500 });
  expect(await run("conversations export sample_d -o chat.csv")).toEqual(refusal(1, /HTTP 500/));
  expect(await readFile(join(home, "chat.csv"), "utf8")).toBe("old");
});

test.runIf(hasTerminal)("a slow export shows a bar, and says what it wrote", async () => {
  const { terminal, service } = await withChat();
  const [first, second] = [service.holdNext("QueryMessages"), service.holdNext("QueryMessages")];
  const { shows, ended } = terminal("conversations export sample_d -o chat.csv");
  await Promise.all([shows("Reading"), first.arrived]);
  first.release();
  await Promise.all([shows("Exporting"), second.arrived]);
  second.release();
  const { stdout } = await ended;
  expect(stdout).toMatch(/Exporting [█░]{24} [1-9]\d* messages/);
  expect(stdout).toContain("Wrote 252 messages to chat.csv.");
});
