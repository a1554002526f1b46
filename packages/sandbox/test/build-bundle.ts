// A stand-in for the web app: our .proto files through ts-proto and a production webpack build.
import { execFile } from "node:child_process";
import { mkdir, readdir, readFile, writeFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import ts from "typescript";
import webpack from "webpack";

const require = createRequire(import.meta.url);
const PROTOS = fileURLToPath(new URL("../../proto/proto", import.meta.url));

/** Services that snapcap has no codec for. Both are made up. */
const EXTRA_PROTOS = {
  "sample/notes.proto": `syntax = "proto3"; package sample.notes;
    service Notes { rpc GetNote(Note) returns (Note); }
    message Note { string title = 1; repeated int32 marks = 2; bytes data = 3; Note parent = 4; }`,
  "sample/login.proto": `syntax = "proto3"; package sample.janus;
    service WebLoginService { rpc Begin(Empty) returns (Empty); }
    message Empty {}`,
};

/** One client is exported from a module of the main script; the others are private to chunks. */
const APP = {
  "main.js": `import { AtlasGwClientImpl } from "./com/snapchat/atlas/gw/atlas_gw";
    self.appStarted = new AtlasGwClientImpl({});
    self.parts = [() => import("./friends"), () => import("./rest"), () => import("./login")];`,
  "friends.js": `import { AtlasGwClientImpl as A } from "./com/snapchat/atlas/gw/atlas_gw";
    import { FriendActionClientImpl as B } from "./snapchat/friending/server/friend_action";
    import { FriendRequestsClientImpl as C } from "./snapchat/friending/server/friend_requests";
    export const start = (rpc) => [new A(rpc), new B(rpc), new C(rpc)].map(self.keep);`,
  "rest.js": `import { MessagingCoreServiceClientImpl as A } from "./messagingcoreservice/messaging";
    import { NotesClientImpl as B } from "./sample/notes";
    export const start = (rpc) => [new A(rpc), new B(rpc)].map(self.keep);`,
  "login.js": `import { WebLoginServiceClientImpl as A } from "./sample/login";
    self.loginRan = new A({});`,
};

async function filesIn(folder, extension) {
  const names = (await readdir(folder, { recursive: true })).filter((name) =>
    name.endsWith(extension),
  );
  return Promise.all(names.map(async (name) => [name, await readFile(join(folder, name), "utf8")]));
}

async function writeAll(folder, files) {
  for (const [name, content] of files) {
    await mkdir(dirname(join(folder, name)), { recursive: true });
    await writeFile(join(folder, name), content);
  }
}

/** The ts-proto that writes protobufjs code, as the web app has it, knows no editions. */
const asProto3 = (source) =>
  source.replace(/^edition = .*/m, 'syntax = "proto3";').replace(/^option features\..*/gm, "");

/** Builds into `<root>/dist`. Each of `edits` is a `[text, replacement]` for the .proto files. */
export async function buildBundle(root, { edits = [], protoOptions = [], config = {} } = {}) {
  const protos = [...(await filesIn(PROTOS, ".proto")), ...Object.entries(EXTRA_PROTOS)];
  for (const [from, to] of edits) {
    const file = protos.find(([, source]) => source.includes(from));
    file[1] = file[1].replace(from, to);
  }
  await writeAll(
    join(root, "proto"),
    protos.map(([name, source]) => [name, asProto3(source)]),
  );

  const local = [process.execPath, require.resolve("ts-proto/protoc-gen-ts_proto")];
  const opt = [
    "outputClientImpl=grpc-web",
    "outputJsonMethods=false",
    "esModuleInterop=true",
    ...protoOptions,
  ];
  const template = JSON.stringify({
    version: "v2",
    plugins: [{ local, out: "src", opt, strategy: "all" }],
  });
  const buf = [
    require.resolve("@bufbuild/buf/bin/buf"),
    "generate",
    "proto",
    "--template",
    template,
  ];
  await promisify(execFile)(process.execPath, buf, { cwd: root });

  const compilerOptions = { target: "es2020", module: "esnext" };
  const generated = (await filesIn(join(root, "src"), ".ts")).map(([name, source]) => [
    name.replace(/ts$/, "js"),
    ts.transpileModule(source, { compilerOptions }).outputText,
  ]);
  await writeAll(join(root, "src"), [...generated, ...Object.entries(APP)]);

  const stats = await promisify(webpack)({
    mode: "production",
    context: root,
    entry: "./src/main.js",
    resolve: {
      extensions: [".js"],
      alias: {
        long: require.resolve("long"),
        "protobufjs/minimal": require.resolve("protobufjs/minimal"),
        "@improbable-eng/grpc-web": false,
        "browser-headers": false,
      },
    },
    ...config,
    output: {
      path: join(root, "dist"),
      publicPath: "/",
      chunkLoadingGlobal: "webpackChunk_snapchat_web_calling_app",
      ...config.output,
    },
  });
  if (stats.hasErrors()) throw new Error(stats.toString("errors-only"));
  return join(root, "dist");
}
