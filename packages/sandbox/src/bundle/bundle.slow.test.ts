import { cp, mkdir, mkdtemp, readdir, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createSession } from "@snapcap/auth";
import { startEmulator } from "@snapcap/emulator";
import { MessagingCoreService, services } from "@snapcap/proto";
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { buildBundle } from "../../test/build-bundle.ts";
import { open, plainStore, userAgent } from "../../test/open.ts";

/** The sample bundle has these, and one of its own. */
const OUR_METHODS = services.flatMap(({ methods }) => methods).length;

const SYNC = "/com.snapchat.atlas.gw.AtlasGw/SyncFriendData";
const NOTE = "/sample.notes.Notes/GetNote";
let root;
let same;
let drifted;

beforeAll(async () => {
  root = await mkdtemp(join(tmpdir(), "snapcap-bundle-"));
  [same, drifted] = await Promise.all([
    buildBundle(join(root, "same")),
    buildBundle(join(root, "drifted"), {
      edits: [
        ["bool story_muted = 16;", "bool story_muted = 17;"],
        ["bool ignored = 13;", ""],
        ["fixed64 high = 1;", "uint64 high = 1;"],
        ["repeated Failure failures = 2;", "Failure failures = 2;"],
        [
          "string avatar_id = 1;\n    string selfie_id = 2;",
          "string avatar_id = 2; string selfie_id = 1;",
        ],
        ["rpc QueryMessages(QueryMessagesRequest) returns (QueryMessagesResponse);", ""],
        // Neither a new name nor a new field is a difference.
        ["string subtext = 8;", "string caption = 8; string brand_new = 20;"],
      ],
      protoOptions: ["oneof=unions", "forceLong=long"],
      config: {
        optimization: { moduleIds: "natural", runtimeChunk: "single" },
        target: ["web", "es5"],
        output: { chunkFilename: "chunks/[contenthash].js" },
      },
    }),
  ]);
}, 300_000);
afterAll(() => rm(root, { recursive: true, force: true }));

async function folderWith(files, from?) {
  const folder = await mkdtemp(join(root, "saved-"));
  if (from) await cp(from, folder, { recursive: true });
  for (const [name, content] of Object.entries(files)) {
    await (content === null ? rm(join(folder, name)) : writeFile(join(folder, name), content));
  }
  return folder;
}

describe("loadBundle", () => {
  test("finds exported and private methods, and runs neither the app nor its sign-in", async () => {
    const { sandbox, errors } = await open();
    const info = await sandbox.loadBundle(same);
    expect(info.methods).toHaveLength(OUR_METHODS + 1);
    expect(info.methods).toContainEqual({
      path: NOTE,
      service: "sample.notes.Notes",
      method: "GetNote",
    });
    expect(info.methods.map(({ path }) => path)).toEqual(
      expect.arrayContaining([SYNC, "/snapchat.friending.server.FriendAction/AddFriends"]),
    );
    expect([info.problems, errors]).toEqual([[], []]);
    expect(JSON.parse(JSON.stringify(info))).toStrictEqual(info);
    expect(await sandbox.run("[typeof appStarted, typeof loginRan].join()")).toBe(
      "undefined,undefined",
    );
  });

  test("takes a folder as a browser saves it, and runs no other script in it", async () => {
    const main = await readFile(join(same, "main.js"), "utf8");
    const saved = { "main.js": null, "tracker.js": "self.tracked = 1", "index.html": "<p>" };
    const folder = await folderWith(
      { ...saved, "main.js.download": Buffer.from(`\uFEFF${main}`, "utf16le") },
      same,
    );
    await mkdir(join(folder, "odd.js"));
    const { sandbox } = await open();
    expect((await sandbox.loadBundle(folder)).methods).toHaveLength(OUR_METHODS + 1);
    expect(sandbox.window.tracked).toBeUndefined();
  });

  test("names a chunk that was cut short, and loads the rest", async () => {
    const chunks = await Promise.all(
      (await readdir(same)).map(async (name) => [name, await readFile(join(same, name), "utf8")]),
    );
    const [name, source] = chunks.find(([, text]) => text.includes("GetNote"));
    const { sandbox } = await open();
    const info = await sandbox.loadBundle(await folderWith({ [name]: source.slice(0, 500) }, same));
    expect(info.problems).toEqual([expect.stringMatching(`${name}.*SyntaxError`)]);
    expect(info.methods).toHaveLength(OUR_METHODS - MessagingCoreService.methods.length);
  });

  test.each([
    ["does not exist", async () => join(root, "nowhere")],
    ["is a file", async () => join(same, "main.js")],
    ["holds no bundle: it has no .js file", () => folderWith({})],
    ["holds no bundle: none of its scripts", () => folderWith({ "a.js": "1" })],
    ["no main script", () => folderWith({ "main.js": null }, same)],
    ["folder must be", async () => undefined],
  ])("says when a folder %s", async (message, folder) => {
    const { sandbox } = await open();
    await expect(sandbox.loadBundle(await folder())).rejects.toMatchObject({
      code: "config",
      message: expect.stringContaining(message),
    });
  });

  test("stops a script that never ends", async () => {
    const { sandbox } = await open({ timeLimitMs: 50 });
    const folder = await folderWith({ "a.js": "for (;;) self.webpackChunk_sample;" });
    await expect(sandbox.loadBundle(folder)).rejects.toMatchObject({ code: "limit" });
  });
});

describe("checkSchema", () => {
  test("finds no difference in a build of our own schema", async () => {
    const { sandbox } = await open({ timeLimitMs: 60_000 });
    await expect(sandbox.checkSchema()).rejects.toThrow("loadBundle");
    await sandbox.loadBundle(same);
    const { fields, ...report } = await sandbox.checkSchema();
    expect(report).toEqual({ ok: true, methods: OUR_METHODS, differences: [] });
    expect(fields).toBeGreaterThan(90);
  });

  test("reports each drift in a build with other module ids and other options", async () => {
    const { sandbox } = await open({ timeLimitMs: 60_000 });
    await sandbox.loadBundle(drifted);
    const { ok, differences } = await sandbox.checkSchema();
    expect(ok).toBe(false);
    expect(
      differences.map((d) => [
        d.kind,
        (d.field ?? d.method).split(".").slice(-2).join("."),
        d.ours,
        d.theirs,
      ]),
    ).toEqual([
      ["field_type", "PairId.high", "fixed64", "varint"],
      ["field_number", "Friend.story_muted", 16, 17],
      ["field_number", "Bitmoji.avatar_id", 1, 2],
      ["field_number", "Bitmoji.selfie_id", 2, 1],
      ["field_missing", "Incoming.ignored", 13, undefined],
      ["field_type", "FriendActionResponse.failures", "repeated message", "message"],
      [
        "method_missing",
        "/messagingcoreservice.MessagingCoreService/QueryMessages",
        undefined,
        undefined,
      ],
    ]);
    expect(differences[1]).toMatchObject({
      method: SYNC,
      message:
        "snapchat.friending.server.Friend.story_muted is number 16 here and 17 in the bundle.",
    });
  });
});

describe("call", () => {
  async function withRpc() {
    const sent = [];
    const call = vi.fn(async (method, request) => {
      sent.push([method.path, method.kind, Buffer.from(method.encode(request)).toString("hex")]);
      return method.decode(Buffer.from("0a0162120201021a01ff", "hex"));
    });
    const { sandbox } = await open({ rpc: { call, onSessionEnd() {} } });
    await sandbox.loadBundle(same);
    return { sandbox, sent };
  }

  test("encodes and decodes a method that we have no codec for, as a mutation by default", async () => {
    const { sandbox, sent } = await withRpc();
    const reply = await sandbox.call(NOTE, {
      title: "a",
      marks: [5],
      data: Uint8Array.of(7),
      parent: { marks: [3] },
    });
    await sandbox.call(NOTE.slice(1), { marks: [1] }, { kind: "read" });
    expect(sent).toEqual([
      [NOTE, "mutation", "0a01611201051a01072203120103"],
      [NOTE, "read", "120101"],
    ]);
    expect(reply).toStrictEqual({
      title: "b",
      marks: [1, 2],
      data: Uint8Array.of(255),
      parent: undefined,
    });
  });

  test.each([
    ["/sample.janus.WebLoginService/Begin", "sign-in or attestation"],
    ["/snap.security.WebAttestationService/Start", "sign-in or attestation"],
    ["/snapchat.friending.server.FriendAction/AddFriends", "client.friends"],
    ["/sample.notes.Notes/Other", "no method"],
    ["GetNote", "/service/method"],
  ])("refuses %s, and sends nothing", async (path, why) => {
    const { sandbox, sent } = await withRpc();
    await expect(sandbox.call(path, {})).rejects.toMatchObject({
      code: "config",
      message: expect.stringContaining(why),
    });
    expect(sent).toEqual([]);
  });

  test("goes out through a session's gate, with its bearer", async () => {
    const service = await startEmulator({
      accounts: [{ username: "sample_a", friends: ["sample_b"] }, { username: "sample_b" }],
    });
    onTestFinished(() => service.close());
    const [dataStore, gate] = [plainStore(), vi.fn(async () => {})];
    const rpc = createSession({ dataStore, gate, browser: { userAgent }, emulator: service.url });
    await rpc.importSession(service.session("sample_a"));
    const { sandbox } = await open({ dataStore, rpc, transport: rpc.transport });
    await sandbox.loadBundle(drifted);

    const reply = await sandbox.call(
      SYNC,
      { outgoing: { since: { $case: "token", token: "" } } },
      { kind: "read" },
    );
    expect(reply.outgoing.friends.map(({ username }) => username)).toContain("sample_b");
    expect(gate.mock.lastCall[0]).toBe(`https://web.snapchat.com${SYNC}`);
  });

  test("needs a session", async () => {
    const { sandbox } = await open();
    await expect(sandbox.call(NOTE, {})).rejects.toThrow("needs a session");
  });
});
