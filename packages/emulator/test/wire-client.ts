// A client on bare node:http, so that the emulator is tested with no code of our transport.
import { request } from "node:http";
import { fromPairId, syncFriendData } from "@snapcap/proto";
import { onTestFinished } from "vitest";
import { startEmulator } from "../src/index.ts";

export const MINT = "https://accounts.snapchat.com/accounts/sso?client_id=web-calling-corp--prod";

export async function start(options?) {
  const service = await startEmulator(options);
  onTestFinished(() => service.close());
  return service;
}

/** A header whose value is `undefined` is left out. */
export function send(service, url, { method = "POST", headers = {}, body = "" } = {}) {
  const { host, pathname, search } = new URL(url);
  const given = Object.entries({ host, ...headers }).filter(([, value]) => value !== undefined);
  return new Promise((resolve, reject) => {
    const options = { method, headers: Object.fromEntries(given) };
    request(service.url + pathname + search, options, (response) => {
      response.toArray().then((chunks) => {
        const body = Buffer.concat(chunks);
        resolve({ status: response.statusCode, headers: response.headers, body, text: `${body}` });
      }, reject);
    })
      .on("error", reject)
      .end(body);
  });
}

/** The Cookie header that a browser with this file would send to a host. */
export function cookieFor(file, host) {
  return file
    .split("\n")
    .map((line) => line.replace("#HttpOnly_", "").split("\t"))
    .filter(([domain, ...rest]) => rest.length === 6 && host.endsWith(domain))
    .map((fields) => `${fields[5]}=${fields[6]}`)
    .join("; ");
}

export const mint = (service, cookie) => send(service, MINT, { headers: { cookie, scuid: "1" } });

export function frame(message) {
  const prefix = Buffer.alloc(5);
  prefix.writeUInt32BE(message.length, 1);
  return Buffer.concat([prefix, message]);
}

export async function signIn(service, username = "sample_a") {
  const file = service.session(username);
  const cookie = cookieFor(file, "accounts.snapchat.com");
  const headers = {
    authorization: `Bearer ${(await mint(service, cookie)).text.trim()}`,
    cookie: cookieFor(file, "web.snapchat.com"),
    origin: "https://www.snapchat.com",
    referer: "https://www.snapchat.com/",
    "user-agent": "sample-browser",
    "x-snap-client-user-agent": "SnapchatWeb/13.79.0 PROD (linux 0.0.0; chrome 147.0.0.0)",
    "x-user-agent": "grpc-web-javascript/0.1",
  };
  const post = (path, body, changes = {}) =>
    send(service, `https://web.snapchat.com${path}`, {
      headers: {
        ...headers,
        "content-type": "application/grpc-web+proto",
        "x-grpc-web": "1",
        ...changes,
      },
      body,
    });
  const raw = (method, init, changes = {}) =>
    method.protocol === "protobuf"
      ? post(method.path, method.encode(init), {
          "content-type": "application/x-protobuf",
          ...changes,
        })
      : post(method.path, frame(method.encode(init)), changes);

  /** The decoded reply; anything else throws `http N` or `grpc N`. */
  async function call(method, init = {}) {
    const { status, headers, body } = await raw(method, init);
    if (status !== 200) throw new Error(`http ${status}`);
    if (headers["grpc-status"]) throw new Error(`grpc ${headers["grpc-status"]}`);
    return method.decode(
      method.protocol === "protobuf" ? body : body.subarray(5, 5 + body.readUInt32BE(1)),
    );
  }

  async function sync(token = "") {
    const { metadata, friends } = (await call(syncFriendData, rosterSince(token))).outgoing;
    const types = Object.fromEntries(friends.map((friend) => [friend.username, friend.linkType]));
    const ids = friends.map((friend) => fromPairId(friend.id));
    return { token: metadata.newToken, syncType: metadata.syncType, friends, types, ids };
  }

  return { id: service.as(username).userId, cookie, headers, post, raw, call, sync };
}

export const rosterSince = (value = "") => ({ outgoing: { since: { case: "token", value } } });
