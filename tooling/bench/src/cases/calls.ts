import assert from "node:assert/strict";
import { Agent as HttpAgent } from "node:http";
import { createClient } from "@connectrpc/connect";
import { createGrpcWebTransport } from "@connectrpc/connect-node";
import { AtlasGw, PublicInfoSource, toBytesId } from "@snapcap/proto";
import { type Dispatcher, Pool } from "undici";
import { atOnce, timed } from "../harness/gauges.ts";
import type { Row } from "../harness/row.ts";
import type { Run } from "../harness/run.ts";
import type { Traffic } from "../samples/canned.ts";
import { sampleId } from "../samples/sample-account.ts";
import { newClient, startCanned } from "../samples/start.ts";

const ID = sampleId(0);
const NAME = "sample_0";
const WIDTH = 32;

export async function measure(run: Run): Promise<Row[]> {
  const server = await startCanned(run);
  const client = await newClient(server.url);
  const ours = async (): Promise<boolean> =>
    (await client.friends.getUsers([ID], { refresh: true }))[0]?.username === NAME;
  await ours();
  const request = toRequest((await server.traffic()).last);

  const pool = new Pool(server.url, { headersTimeout: 0, bodyTimeout: 0 });
  const each = (call: () => Promise<boolean>) => async (): Promise<number> => {
    const count = run.size(1000, WIDTH);
    const ms = await timed(() => atOnce(WIDTH, count, async () => assert(await call())));
    assert.deepEqual((await server.traffic()).counts, { GetSnapchatterPublicInfo: count });
    return ms / count;
  };

  const rows: Row[] = [];
  // One peer at a time, since connect-node slows whatever shares its rounds.
  for (const [beside, call] of Object.entries({
    "undici `request()`": () => requestCall(pool, request),
    "connect-node": connectCall(server.url, request.headers),
  })) {
    // V8 goes on optimising for some 20,000 calls.
    const samples = await run.interleave(25, { ours: each(ours), peer: each(call) }, 20);
    rows.push({ work: "A small call, 32 at once", beside, unit: "ms", ...samples });
  }
  return rows;
}

type Request = Dispatcher.DispatchOptions & { headers: Record<string, string> };

/** What the client sent, less the two headers that every HTTP client writes itself. */
function toRequest({ head, body }: Traffic["last"]): Request {
  const [first = "", ...lines] = head.split("\r\n");
  const fields = lines.filter((line) => !/^(connection|content-length):/.test(line));
  const headers = Object.fromEntries(fields.map((line) => line.split(/: (.*)/, 2)));
  return {
    method: "POST",
    path: first.split(" ")[1] ?? "",
    headers,
    body: Buffer.from(body, "hex"),
  };
}

function connectCall(baseUrl: string, headers: Record<string, string>): () => Promise<boolean> {
  const nodeOptions = { agent: new HttpAgent({ keepAlive: true }) };
  const transport = createGrpcWebTransport({ baseUrl, httpVersion: "1.1", nodeOptions });
  const client = createClient(AtlasGw, transport);
  return async () => {
    const request = { ids: [toBytesId(ID)], source: PublicInfoSource.WEB };
    const { users } = await client.getSnapchatterPublicInfo(request, {
      headers,
      timeoutMs: 30_000,
    });
    return users[0]?.username === NAME;
  };
}

async function requestCall(pool: Pool, request: Request): Promise<boolean> {
  const { body } = await pool.request(request);
  return Buffer.from(await body.arrayBuffer()).includes(NAME);
}
