import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, realpath, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { startEmulator } from "@snapcap/emulator";
import { FileDataStore, SnapcapClient } from "@snapcap/native";
import { needsUnix } from "@snapcap/tooling/unix";
import { onTestFinished, vi } from "vitest";
import { rememberUserAgent } from "../src/store/settings.ts";

// A test here starts up to eight processes in turn. The limit only ends one that hangs.
vi.setConfig({ testTimeout: 180_000 });

export const MAIN = fileURLToPath(new URL("../dist/main.js", import.meta.url));
/** `SNAPCAP_TEST_RUNTIME=bun` runs the same tests against another runtime. */
export const RUNTIME = process.env.SNAPCAP_TEST_RUNTIME || process.execPath;
/** With the recommended rules, two runs in a row would be five seconds apart. */
const NO_RULES = fileURLToPath(new URL("fixtures/no-rules.json", import.meta.url));
export const USER_AGENT = "Sample/1.0";
/** util-linux's, which gives a test a terminal. */
const SCRIPT = "script";
export const hasTerminal = /util-linux/.test(`${spawnSync(SCRIPT, ["--version"]).stdout}`);

const quoted = (word) => `'${word.replaceAll("'", `'\\''`)}'`;
const words = (args) => (typeof args === "string" ? args.split(" ") : args);
const commandLine = (args) => [RUNTIME, MAIN, ...words(args)].map(quoted).join(" ");

/** The session as the first release stored it. */
const withoutUserAgent = (jar) =>
  Buffer.from(`${Buffer.from(jar)}`.replace(/,"userAgent":"[^"]*"/, ""));

/** An emulator, an empty home folder, and ways to run the built command in it. */
export async function setUp(options?) {
  const service = await startEmulator(options);
  const home = await realpath(await mkdtemp(join(tmpdir(), "snapcap-cli-")));
  const children = [];
  onTestFinished(async () => {
    for (const child of children) child.kill("SIGKILL");
    await service.close();
    await rm(home, { recursive: true, force: true, maxRetries: 5 });
  });
  const storePath = join(home, "store.json");
  const store = new FileDataStore(storePath);
  const baseEnv = {
    PATH: process.env.PATH,
    HTTPS_PROXY: process.env.HTTPS_PROXY,
    HOME: home,
    TMPDIR: home,
    // From Node 22 on, the command keeps compiled code in the temporary folder.
    NODE_COMPILE_CACHE: join(tmpdir(), "node-compile-cache"),
    // Windows has names of its own for those two.
    ...(process.platform === "win32" && { USERPROFILE: home, APPDATA: home, TEMP: home }),
    TERM: "xterm-256color",
    TZ: "UTC",
    SNAPCAP_EMULATOR: service.url,
    SNAPCAP_STORE: storePath,
    SNAPCAP_RULES: NO_RULES,
  };

  function launch(program, args, env) {
    const child = spawn(program, args, { cwd: home, env: { ...baseEnv, ...env } });
    children.push(child);
    const seen = { stdout: "", stderr: "" };
    for (const name of ["stdout", "stderr"]) {
      child[name].setEncoding("utf8").on("data", (text) => {
        seen[name] += text;
      });
    }
    child.stdin.on("error", () => {});
    const ended = once(child, "close").then(([code, signal]) => ({
      code: code ?? signal,
      ...seen,
    }));
    const shows = (text, name = "stdout") =>
      vi.waitUntil(() => seen[name].includes(text), { timeout: 50_000 });
    return { child, seen, ended, shows };
  }
  const start = (args, env?) => launch(RUNTIME, [MAIN, ...words(args)], env);

  return {
    service,
    home,
    store,
    storePath,
    start,
    run(args, { env, input } = {}) {
      const { child, ended } = start(args, env);
      child.stdin.end(input);
      return ended;
    },
    /** Runs a bash script in which `snapcap` is the built command. */
    shell(script) {
      needsUnix();
      return launch("bash", ["-c", `snapcap() { ${commandLine([])} "$@"; }\n${script}`]).ended;
    },
    terminal(args, env?) {
      const line = `stty cols 100 rows 40; exec ${commandLine(args)}`;
      return launch(SCRIPT, ["-qec", line, "/dev/null"], env);
    },
    async cookieFile(username = "sample_a") {
      await writeFile(join(home, `${username}.txt`), service.session(username));
      return `${username}.txt`;
    },
    /** What `session import` leaves behind, without the cost of a process. */
    async signIn({ remember = true } = {}) {
      const browser = { userAgent: USER_AGENT };
      const client = new SnapcapClient({ dataStore: store, browser, emulator: service.url });
      await client.importSession(service.session("sample_a"));
      await client.authenticate({ sync: false });
      if (remember) await rememberUserAgent(store, USER_AGENT);
      else await store.update("cookie_jar", withoutUserAgent);
      service.clearRequests();
      return client;
    },
    /** The requests since the last call, sorted by name. */
    requests() {
      const names = service.requests.map(({ method }) => method).sort();
      service.clearRequests();
      return names;
    },
  };
}

/** `setUp`, with `sample_a` signed in. */
export async function signedIn(options?) {
  const world = await setUp(options);
  return { ...world, client: await world.signIn() };
}

/** What a refusal looks like: that code, no output, and one line that matches. */
export function refusal(code, pattern: RegExp) {
  const line = {
    asymmetricMatch: (text) => /^snapcap: [^\n]+\n$/.test(text) && pattern.test(text),
    toString: () => `one line with ${pattern}`,
  };
  return { code, stdout: "", stderr: line };
}

export const rowsOf = (text) =>
  text
    .split("\n")
    .slice(0, -1)
    .map((line) => line.split("\t"));
