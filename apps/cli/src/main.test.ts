import { cp, mkdir, readdir, readFile, symlink, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { needsUnix } from "@snapcap/tooling/unix";
import { expect, test } from "vitest";
import manifest from "../package.json" with { type: "json" };
import { MAIN, RUNTIME, refusal, setUp, signedIn } from "../test/command.ts";
import { createProgram } from "./grammar/program.ts";

/** A copy of the built command, beside only the packages that are named. */
async function installedWith(home, packages) {
  needsUnix();
  const root = join(home, "installed");
  await cp(dirname(MAIN), join(root, "dist"), { recursive: true });
  await writeFile(join(root, "package.json"), '{"type":"module"}');
  for (const name of packages) {
    const link = join(root, "node_modules", name);
    await mkdir(dirname(link), { recursive: true });
    await symlink(join(MAIN, "../../node_modules", name), link);
  }
  return `"${RUNTIME}" installed/dist/main.js`;
}

function commandsOf(command, path = []) {
  const children = command.commands.filter((child) => child.name() !== "__complete");
  return [[path, command], ...children.flatMap((c) => commandsOf(c, [...path, c.name()]))];
}

test("--help and --version load no package but commander", async () => {
  const { home, shell } = await setUp();
  const snapcap = await installedWith(home, ["commander"]);
  const { code, stdout } = await shell(`${snapcap} --version && ${snapcap} friends add --help`);
  expect(code).toBe(0);
  expect(stdout).toMatch(new RegExp(`^${manifest.version}\nUsage: snapcap friends add`));
  expect(await readFile(MAIN, "utf8")).toMatch(/^#!\/usr\/bin\/env node\n/);
});

test("says what to install for each optional package", async () => {
  const { home, shell } = await signedIn();
  const snapcap = await installedWith(home, Object.keys(manifest.dependencies));
  expect(await shell(`${snapcap} whoami --store redis://127.0.0.1:1`)).toEqual(
    refusal(2, /needs @snapcap\/datastore-redis and ioredis.*`npm run install-command`/),
  );
  expect(await shell(`${snapcap} whoami --store postgres://127.0.0.1:1/x`)).toEqual(
    refusal(2, /needs @snapcap\/datastore-postgres and pg/),
  );
  expect(await shell(`${snapcap} doctor --bundle .`)).toMatchObject({
    code: 1,
    stdout: expect.stringContaining("needs @snapcap/sandbox"),
  });
});

test("every command's help has examples, and docs/cli.md names every command and flag", async () => {
  const docs = await readFile(new URL("../../../docs/cli.md", import.meta.url), "utf8");
  for (const [path, command] of commandsOf(createProgram())) {
    let help = "";
    command.configureOutput({ writeOut: (text) => (help += text) }).outputHelp();
    expect(help).toContain(`Examples:\n  $ `);
    expect(docs).toMatch(new RegExp(`\`${path.join(" ")}\\b`));
    for (const { long } of command.options) expect(docs).toContain(long);
  }
});

test("every flag that docs/cli.md shows exists", async () => {
  const docs = await readFile(new URL("../../../docs/cli.md", import.meta.url), "utf8");
  const flags = commandsOf(createProgram()).flatMap(([, { options }]) =>
    options.map((o) => o.long),
  );
  expect([...flags, "--help"]).toEqual(expect.arrayContaining(docs.match(/(?<!-)--[a-z][a-z-]*/g)));
});

test.each([
  ["frends", /Unknown command 'frends'\. Did you mean friends\? See `snapcap --help`/],
  ["export", /Did you mean `session export`, `friends export`, .* or `memories export`\? See/],
  ["import cookies.txt", /Unknown command 'import'\. Did you mean `session import`\? See/],
  ["help friends lst", /Unknown command 'lst'\. See `snapcap friends --help`/],
  ["friends add", /Missing required argument 'user'.*`snapcap friends add --help`/],
  ["friends add sample_b sample_c", /Too many arguments/],
  ["friends export --format xml", /csv, json/],
  ["friends export --format csv --json", /disagree/],
  ["friends export -o friends.xlsx", /\.csv/],
  ["session import a.txt --user-agent --json", /'--user-agent <text>' has another flag/],
  ["friends watch --consumer --once", /'--consumer <name>' has another flag/],
  ["friends watch --interval 0.5", /whole number/],
  ["friends list --profile ../x", /A profile is a name/],
  ["friends list --stor=redis://:hunter2@127.0.0.1", /redis:\/\/\*\*\*@127/],
  ["\u001b[2Jx", /\\u001b\[2Jx/],
])("%j is a usage error in one line", async (line, pattern) => {
  const { run, home } = await setUp();
  expect(await run(line)).toEqual(refusal(2, pattern));
  expect(await readdir(home)).not.toContain("store.json");
});

test.each(["help", "help friends", "help friends export"])("%s is as --help", async (line) => {
  const { run } = await setUp();
  const { stdout } = await run([...line.split(" ").slice(1), "--help"]);
  expect(stdout).toContain("Usage: snapcap");
  expect(await run(line)).toEqual({ code: 0, stdout, stderr: "" });
});

test("a group without its command shows its help on stderr", async () => {
  const { run } = await setUp();
  const stderr = expect.stringContaining("Usage: snapcap friends");
  expect(await run("friends")).toEqual({ code: 2, stdout: "", stderr });
});

test.each(["whoami", "session export", "friends block x", "conversations history x"])(
  "%s with no session is 4, whatever else is missing",
  async (line) => {
    const { run, requests } = await setUp();
    expect(await run(line)).toEqual(refusal(4, /no session.*snapcap login/));
    expect(requests()).toEqual([]);
  },
);

test("an emulator that is not on loopback is refused", async () => {
  const { run } = await signedIn();
  expect(await run("whoami", { env: { SNAPCAP_EMULATOR: "not a url" } })).toEqual(
    refusal(2, /SNAPCAP_EMULATOR.*loopback URL/),
  );
});

test("Ctrl-C ends a request that hangs, quietly and by the signal", async () => {
  needsUnix();
  const { service, start } = await signedIn();
  const hold = service.holdNext("SyncFriendData");
  const { child, ended } = start("friends list");
  await hold.arrived;
  child.kill("SIGINT");
  expect(await ended).toEqual({ code: "SIGINT", stdout: "", stderr: "" });
});

test("demo needs no account, and leaves nothing behind but its sample archive", async () => {
  const { run, home, requests } = await setUp();
  const { code, stdout, stderr } = await run("demo", { env: { SNAPCAP_STORE_KEY: "bad" } });
  expect(code).toBe(0);
  expect(stderr).not.toContain("warning");
  expect(stdout).toContain("Signed in as sample_a");
  expect(stdout).toContain("friend:removed\tsample_b\tSample B");
  expect(stdout).toContain("sample_b\tchat\tPicnic tomorrow?");
  expect((await readdir(home)).filter((name) => !name.startsWith("."))).toEqual([
    expect.stringMatching(/^snapcap-sample-/),
  ]);
  expect(requests()).toEqual([]);
});

test("emulator serves accounts whose cookie files work, and removes them when it ends", async () => {
  const { start, run } = await setUp();
  const server = start("emulator --json");
  await server.shows("\n");
  const { url, accounts } = JSON.parse(server.seen.stdout);
  const args = ["session", "import", accounts[6].cookieFile, "--user-agent", "Sample/1.0"];
  expect((await run(args, { env: { SNAPCAP_EMULATOR: url } })).stdout).toContain("sample_g");
  expect(await run(`emulator --port ${new URL(url).port}`)).toEqual(refusal(2, /port/i));

  needsUnix();
  server.child.kill("SIGTERM");
  await server.ended;
  await expect(readFile(accounts[0].cookieFile)).rejects.toMatchObject({ code: "ENOENT" });
});

test("bash completes commands, flags and choices", async () => {
  const { shell } = await setUp();
  const { stdout } = await shell(`eval "$(snapcap completion bash)"
    tab() { COMP_WORDS=(snapcap "$@"); COMP_CWORD=$#; _snapcap; echo "\${COMPREPLY[*]}"; }
    tab --profile session friends bl; tab friends watch --o; tab friends export --format ''
    tab session import ''`);
  expect(stdout).toBe("blocked block\n--once\ncsv json\n\n");
});
