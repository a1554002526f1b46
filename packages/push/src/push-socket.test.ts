import { setImmediate } from "node:timers/promises";
import { inspect } from "node:util";
import { SnapcapError } from "@snapcap/core";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import {
  accept,
  connect,
  frame,
  framesIn,
  hex,
  MCS,
  reply,
  SYNC_TRIGGER,
  USER_AGENT,
  until,
} from "../test/bare-server.ts";
import { PushSocket } from "./index.ts";

const [TEXT, BINARY, CLOSE, PING] = [0x81, 0x82, 0x88, 0x89];
const offered = ({ headers }) => headers["sec-websocket-protocol"];

async function opened(...parameters) {
  const world = await connect(...parameters);
  await until(() => expect(world.events).toContain("open"));
  return { ...world, line: world.handshakes[0] };
}

function fakeClock() {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "Date"] });
  onTestFinished(() => void vi.useRealTimers());
}

/** Waits for real I/O, and leaves a fake clock where it is. */
async function io(isDone) {
  while (!isDone()) await setImmediate();
}

describe("the handshake", () => {
  it("has the web app's address and headers, and passes the gate and the log", async () => {
    const [gated, logged] = [[], []];
    const { line } = await opened(undefined, {
      gate: async (url) => void gated.push(url),
      logger: (event) => logged.push(event),
    });
    expect(line.line).toBe("GET /snapchat.gateway.Gateway/WebSocketConnect HTTP/1.1");
    expect(line.headers).toMatchObject({
      host: "aws.duplex.snapchat.com",
      origin: "https://www.snapchat.com",
      "user-agent": USER_AGENT,
      cookie: "sc-a-nonce=secret-nonce",
      upgrade: "websocket",
      "sec-websocket-version": "13",
      "sec-websocket-protocol": "snap-ws-auth, secret-bearer-1",
    });
    expect(line.headers).not.toHaveProperty("authorization");
    const url = "https://aws.duplex.snapchat.com/snapchat.gateway.Gateway/WebSocketConnect";
    expect(gated.at(-1)).toBe(url);
    expect(logged.at(-1)).toMatchObject({ url, status: 101 });
  });

  it.each([401, 403])(
    "is tried once more with a new bearer after %i, and no more",
    async (status) => {
      const { ended, handshakes, outages } = await connect(() => reply(status));
      expect(await ended).toMatchObject({ code: "refused", reason: "socket_refused", status });
      expect(handshakes.map(offered)).toEqual(
        [1, 2].map((n) => `snap-ws-auth, secret-bearer-${n}`),
      );
      const [first, second] = handshakes.map(({ headers }) =>
        Object.entries(headers).filter(([name]) => !/^sec-websocket-(key|protocol)$/.test(name)),
      );
      expect([second, outages]).toEqual([first, []]);
    },
  );

  it("opens when the new bearer is taken", async () => {
    const { handshakes } = await opened((headers, nth) =>
      nth === 0 ? reply(403) : accept(headers),
    );
    expect(handshakes).toHaveLength(2);
  });

  it.each([
    ["a wrong accept key", (h) => accept(h, { "sec-websocket-accept": "c2FtcGxl" })],
    [
      "the bearer as the subprotocol",
      (h) => accept(h, { "sec-websocket-protocol": "secret-bearer-1" }),
    ],
    ["an extension", (h) => accept(h, { "sec-websocket-extensions": "permessage-deflate" })],
    ["a page that echoes the request", (h) => reply(200, {}, JSON.stringify(h))],
    [
      "a gRPC failure that echoes it",
      () => reply(200, { "grpc-status": 13, "grpc-message": "secret-bearer-1" }),
    ],
    ["a redirect", () => reply(302, { location: "/elsewhere?secret-bearer-1" })],
    ["no HTTP", () => "secret-bearer-1 \r\n\r\n"],
  ])("is an outage, and shows no secret, when it gets %s", async (_what, answer) => {
    const logged = [];
    const { push, outages, events } = await connect(answer, {
      logger: (event) => logged.push(event),
    });
    await until(() => expect(outages).toMatchObject([{ code: "network" }]));
    expect(events).toEqual([]);
    expect(inspect([outages, logged, push], { depth: null, showHidden: true })).not.toContain(
      "secret",
    );
  });

  it("is not sent again before its Retry-After", async () => {
    fakeClock();
    const { handshakes, outages } = await connect(() => reply(429, { "retry-after": 7200 }));
    await io(() => outages.length > 0);
    await vi.advanceTimersByTimeAsync(3_600_000);
    expect(handshakes).toHaveLength(1);
  });
});

describe("an open socket", () => {
  it("hears frames that come with the handshake, in fragments and byte by byte", async () => {
    const { line, events } = await opened((headers) =>
      Buffer.concat([Buffer.from(accept(headers)), frame(BINARY, hex(MCS))]),
    );
    const trigger = hex(SYNC_TRIGGER);
    const fragments = [frame(0x02, trigger.subarray(0, 7)), frame(0x80, trigger.subarray(7))];
    for (const byte of Buffer.concat(fragments))
      await setImmediate(line.socket.write(Buffer.of(byte)));
    await until(() => expect(events).toEqual(["open", "messages", "messages", "friends"]));
  });

  it("passes over text, garbage, a cut frame and a message of exactly 1 MiB", async () => {
    const { line, events } = await opened();
    line.socket.write(frame(TEXT, hex(SYNC_TRIGGER)));
    line.socket.write(frame(BINARY, hex("ffeeddccbbaa")));
    line.socket.write(frame(BINARY, hex(SYNC_TRIGGER).subarray(0, 9)));
    line.socket.write(frame(BINARY, Buffer.alloc(1024 * 1024, 0xff)));
    line.socket.write(frame(BINARY, hex(MCS)));
    await until(() => expect(events).toEqual(["open", "messages"]));
  });

  it("writes nothing but pongs, and closes with 1001", async () => {
    const { line, stop, ended } = await opened();
    line.socket.write(Buffer.concat([frame(BINARY, hex(MCS)), frame(PING, hex("abcd"))]));
    await until(() => expect(framesIn(line.received)).toEqual(["10:abcd"]));
    stop.abort();
    expect(await ended).toBeUndefined();
    await until(() => expect(line.socket.destroyed).toBe(true));
    expect(framesIn(line.received)).toEqual(["10:abcd", "8:03e9"]);
  });

  it.each(["03e8", "0fa0", ""])("takes a clean close (%s) for an answer", async (code) => {
    const { line, ended, handshakes } = await opened();
    line.socket.end(frame(CLOSE, hex(code)));
    expect(await ended).toMatchObject({ code: "refused", reason: "socket_closed" });
    expect(handshakes).toHaveLength(1);
  });

  it.each([
    ["is reset", ({ socket }) => socket.resetAndDestroy()],
    ["ends inside a frame", ({ socket }) => socket.end(frame(BINARY, hex(MCS)).subarray(0, 6))],
    ["gets an unknown opcode", ({ socket }) => socket.write(frame(0x83, hex("00")))],
    ["gets text that is no UTF-8", ({ socket }) => socket.write(frame(TEXT, hex("ff")))],
    ["is promised more than 1 MiB", ({ socket }) => socket.write(hex("82 7f 0000000000100001"))],
    ...["03f3", "03f4", "03f5", "03f6"].map((code) => [
      `is closed with ${Number.parseInt(code, 16)}`,
      ({ socket }) => socket.end(frame(CLOSE, hex(code))),
    ]),
    ["is thought dead", (_line, push) => push.reconnect()],
  ])("is opened again when it %s", async (_when, spoil) => {
    const { line, push, events, outages } = await opened();
    fakeClock();
    spoil(line, push);
    await io(() => events.length === 2 && line.socket.destroyed);
    await vi.advanceTimersByTimeAsync(1000);
    await io(() => events.length === 3);
    expect([events, outages]).toEqual([["open", "close", "open"], []]);
  });

  it("sends the keep-alive each hour, across a reconnect and a failure, until it closes", async () => {
    fakeClock();
    const { requests, handshakes, events, stop } = await connect();
    const sent = () => requests.filter(({ line }) => line.includes("refresh"));
    await io(() => events.length === 1);
    await vi.advanceTimersByTimeAsync(40 * 60_000);
    handshakes[0].socket.destroy();
    await io(() => events.length === 2);
    await vi.advanceTimersByTimeAsync(1000);
    await io(() => events.length === 3);
    expect(sent()).toEqual([]);
    for (const [count, minutes] of [
      [1, 20],
      [2, 60],
    ]) {
      await vi.advanceTimersByTimeAsync(minutes * 60_000);
      await io(() => sent().length === count);
    }
    expect(sent()[0]).toMatchObject({
      line: "POST /web-chat-session/refresh?client_id=web-calling-corp--prod HTTP/1.1",
      headers: {
        host: "web.snapchat.com",
        authorization: "Bearer secret-bearer-1",
        origin: "https://www.snapchat.com",
      },
    });
    stop.abort();
    await io(() => events.length === 4);
    await vi.advanceTimersByTimeAsync(2 * 60 * 60_000);
    expect(sent()).toHaveLength(2);
  });
});

it("backs off from 1 s to 5 minutes in an outage, and tells of it once", async () => {
  fakeClock();
  const [times, onOutage, stop, start] = [[], vi.fn(), new AbortController(), Date.now()];
  const send = async () => {
    times.push((Date.now() - start) / 1000);
    throw new SnapcapError("network", "No route.");
  };
  const ended = new PushSocket({ send }, { onOutage }).run(stop.signal);
  await vi.advanceTimersByTimeAsync(1_200_000);
  stop.abort();
  await ended;
  expect(times).toEqual([0, 1, 3, 7, 15, 31, 63, 127, 255, 511, 811, 1111]);
  expect([onOutage.mock.calls.length, vi.getTimerCount()]).toEqual([1, 0]);
});
