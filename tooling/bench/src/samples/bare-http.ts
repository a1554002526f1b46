import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";

/** A request: its first line with its headers, and its body. */
export interface Request {
  head: string;
  body: Buffer;
}

/** A whole HTTP reply, ready for the socket. */
export function reply(headers: Record<string, string>, body: Uint8Array | string): Buffer {
  const lines = Object.entries({ ...headers, "content-length": Buffer.byteLength(body) });
  const head = `HTTP/1.1 200 OK\r\n${lines.map((line) => `${line.join(": ")}\r\n`).join("")}\r\n`;
  return Buffer.concat([Buffer.from(head), Buffer.from(body)]);
}

/**
 * Just enough HTTP/1.1 for clients that send one request at a time on a connection. `node:http`
 * costs as much as a fast client does, and would hide the differences between them.
 */
export async function serveBareHttp(answer: (request: Request) => Buffer): Promise<string> {
  const server = createServer({ noDelay: true }, (socket) => {
    let held: Buffer | undefined;
    socket.on("error", () => socket.destroy());
    socket.on("data", (chunk: Buffer) => {
      held = held ? Buffer.concat([held, chunk]) : chunk;
      const request = readRequest(held);
      if (!request) return;
      held = undefined;
      socket.write(answer(request));
    });
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

/** Gives `undefined` until all of it is there. A chunked body stays in its chunks. */
function readRequest(bytes: Buffer): Request | undefined {
  const end = bytes.indexOf("\r\n\r\n");
  if (end < 0) return undefined;
  const head = bytes.toString("latin1", 0, end);
  const body = bytes.subarray(end + 4);
  const length = /\ncontent-length: (\d+)/i.exec(head)?.[1];
  const isWhole = length
    ? body.length >= Number(length)
    : !/\ntransfer-encoding/i.test(head) || body.includes("\r\n0\r\n\r\n");
  return isWhole ? { head, body } : undefined;
}
