import { execFileSync } from "node:child_process";
import { createHmac } from "node:crypto";
import { once } from "node:events";
import { createServer as createTlsServer } from "node:https";
import { inspect } from "node:util";
import { Webhook } from "standardwebhooks";
import { expect, onTestFinished, test, vi } from "vitest";
import { needsUnix } from "../../../tooling/src/unix.ts";
import { receiver } from "../test/receivers.ts";
import { createWebhook, webhookFromEnv } from "./index.ts";

const SECRET = "whsec_c2FtcGxlLXNhbXBsZS1zYW1wbGUtc2FtcGxl";
const EVENT = { id: "e1", at: new Date(0), n: 2n ** 63n, name: "サンプル 🌱" };
const BODY = `{"id":"e1","at":"1970-01-01T00:00:00.000Z","n":"9223372036854775808","name":"サンプル 🌱"}`;

test("posts the event's JSON with a signature that the standard's library and its formula accept", async () => {
  const { got, url } = await receiver();
  await createWebhook({ url, secret: `${SECRET}\n` })(EVENT);
  const [{ headers, ...request }] = got;
  expect(request).toEqual({ method: "POST", url: "/hook/s3cret?token=s3cret", body: BODY });
  expect(headers).toMatchObject({ "webhook-id": "e1", "content-type": "application/json" });
  expect(new Webhook(SECRET).verify(BODY, headers)).toEqual(JSON.parse(BODY));
  const mac = createHmac("sha256", "sample-sample-sample-sample");
  mac.update(`e1.${headers["webhook-timestamp"]}.${BODY}`);
  expect(headers["webhook-signature"]).toBe(`v1,${mac.digest("base64")}`);
});

test("sends no signature without a secret, another id if given, and a URL's password as Basic", async () => {
  const { got, host } = await receiver();
  await createWebhook({ url: `http://me:p%40ss%zz@${host}` })(EVENT, { id: "a:e1" });
  expect(got[0].headers).not.toHaveProperty("webhook-signature");
  expect(got[0].headers).toMatchObject({
    "webhook-id": "a:e1",
    authorization: `Basic ${btoa("me:p@ss%zz")}`,
  });
});

test.each([302, 307, 404, 500])("takes HTTP %i for a failure, and asks once", async (status) => {
  const { got, url } = await receiver((response) =>
    response.writeHead(status, { location: "/s3cret" }).end("s3cret"),
  );
  const error = await createWebhook({ url })(EVENT).catch((error) => error);
  expect(error).toMatchObject({ code: "rpc", status });
  expect(inspect(error)).not.toContain("s3cret");
  expect(got).toHaveLength(1);
});

test("does not wait for the body of a 2xx", async () => {
  const { url } = await receiver((response) => response.write("and so on"));
  await expect(createWebhook({ url })(EVENT)).resolves.toBeUndefined();
});

test("gives up on a silent or absent receiver, and names no part of the URL", async () => {
  const { url, close } = await receiver(() => {});
  const silent = await createWebhook({ url, timeoutMs: 50 })(EVENT).catch((error) => error);
  close();
  const absent = await createWebhook({ url })(EVENT).catch((error) => error);
  expect(silent).toMatchObject({ code: "network", message: expect.stringContaining("0.05 s") });
  expect(absent).toMatchObject({
    code: "network",
    message: expect.stringContaining("ECONNREFUSED"),
  });
  expect(inspect([silent, absent])).not.toMatch(/s3cret|127\.0\.0\.1/);
});

test("rejects with the reason of the caller's signal", async () => {
  const caller = new AbortController();
  const { url } = await receiver(() => caller.abort("enough"));
  await expect(createWebhook({ url })(EVENT, { signal: caller.signal })).rejects.toBe("enough");
});

test("uses the proxy, except for this machine", async () => {
  const [proxy, local] = [await receiver(), await receiver()];
  onTestFinished(() => vi.unstubAllEnvs());
  for (const name of ["http_proxy", "https_proxy"]) vi.stubEnv(name, proxy.host);
  vi.stubEnv("no_proxy", "");
  await createWebhook({ url: local.url })(EVENT);
  await expect(createWebhook({ url: "https://hooks.invalid/x" })(EVENT)).rejects.toThrow();
  expect(proxy.got).toEqual([{ method: "CONNECT", url: "hooks.invalid:443" }]);
});

test.each([
  [{ url: "hooks.invalid/s3cret" }, /^webhook\.url/],
  [{ url: "file:///s3cret" }, /^webhook\.url/],
  [{ url: "http://[s3cret" }, /^webhook\.url/],
  [{ url: "http://localhost", secret: "my s3cret!" }, /^webhook\.secret: .*base64/],
  [{ url: "http://localhost", secret: "whsec_" }, /^webhook\.secret/],
  [{ url: "http://localhost", secret: "czNj" }, /^webhook\.secret: .*16 bytes.*`.*32.*` makes one/],
  [{ url: "http://localhost", secret: btoa("x".repeat(15)) }, /^webhook\.secret/],
  [{ url: "http://localhost", format: "teams" }, /^webhook\.format/],
  [{ url: "http://localhost", secret: "" }, /^webhook\.secret/],
  [{ url: "http://localhost", timeoutMs: 0 }, /^webhook\.timeoutMs/],
])("refuses %j without repeating it", (options, pattern) => {
  expect(() => createWebhook(options)).toThrow(pattern);
  expect(() => createWebhook(options)).not.toThrow(/s3cret/);
});

test.each([undefined, {}, { id: "a\r\nx: y" }])("sends nothing for the event %j", async (event) => {
  const { got, url } = await receiver();
  await expect(createWebhook({ url })(event)).rejects.toMatchObject({ code: "config" });
  expect(got).toEqual([]);
});

const failureOf = (options, event = EVENT) => createWebhook(options)(event).catch((error) => error);
const answering = (status, headers = {}, body = "") =>
  receiver((response) => response.writeHead(status, headers).end(body));

test("holds back every event for as long as Retry-After says", async () => {
  const { got, url } = await answering(429, { "retry-after": "120" });
  const send = createWebhook({ url });
  await expect(send(EVENT)).rejects.toMatchObject({
    code: "rpc",
    status: 429,
    retryAfterMs: 120_000,
  });
  const held = await send({ id: "e2" }).catch((error) => error);
  expect([held.status, held.retryAfterMs > 60_000, got.length]).toEqual([429, true, 1]);

  const later = vi.spyOn(performance, "now").mockReturnValue(performance.now() + 120_000);
  await send(EVENT)
    .catch(() => {})
    .finally(() => later.mockRestore());
  expect(got).toHaveLength(2);
});

test("counts a date in Retry-After from the receiver's own clock", async () => {
  const [date, later] = ["00", "07"].map((second) => `Mon, 01 Jan 2001 00:00:${second} GMT`);
  const { url } = await answering(503, { date, "retry-after": later });
  expect((await failureOf({ url })).retryAfterMs).toBe(7000);
});

test.each([
  [410, "json", "webhook_gone", /no more events/],
  [404, "discord", "webhook_gone", /no more events/],
  [404, "slack", "webhook_gone", /no more events/],
  [404, "json", undefined, /takes POST/],
  [405, "json", undefined, /takes POST/],
  [400, "json", undefined, /format/],
])("explains HTTP %i to the format %s", async (status, format, reason, pattern) => {
  const { url } = await answering(status);
  const error = await failureOf({ url, format }, { id: "e1", summary: "Hello" });
  expect([error.reason, error.message]).toEqual([reason, expect.stringMatching(pattern)]);
});

test.each([
  ["<!DOCTYPE html>\n<pre>Cannot POST /hook/s3cret</pre>", "Cannot POST /***/***"],
  ["no route for %2Fhook%2FS3CRET", "no route for %***%***"],
  ["bad\u001b[2J\r\nrequest\u202e", "bad [2J request"],
  [`wrong login ${btoa("me:hunter2")}: me, hunter2`, "wrong login ***==: ***, ***"],
  ["é ".repeat(1e6), `${"é ".repeat(99)}é…`],
  [`${" ".repeat(2040)}cut s3cret`, "cut"],
])("shows a receiver's words briefly, as text and with no secret: %#", async (body, shown) => {
  const { host } = await answering(400, {}, body);
  const { message } = await failureOf({ url: `http://me:hunter2@${host}/hook/s3cret` });
  expect(message).toContain(`HTTP 400: "${shown}".`);
});

test("shows none of a receiver's words when it was sent a message's text", async () => {
  const { url } = await answering(400, {}, String.raw`{"input":"pin\n123 \u0441"}`);
  const event = { id: "e1", payload: { cleartextBody: "pin\n123 с" } };
  expect((await failureOf({ url }, event)).message).toMatch(/^The webhook answered HTTP 400\. /);
});

test("reports the status of a failure whose body never ends", async () => {
  const { url } = await receiver((response) => response.writeHead(500).write("s3c"));
  expect((await failureOf({ url })).message).toMatch(/^The webhook answered HTTP 500\. /);
});

test("names NODE_EXTRA_CA_CERTS for a self-signed certificate", async () => {
  needsUnix();
  const make = "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=x -keyout -";
  const pem = execFileSync("openssl", make.split(" "), { stdio: "pipe" });
  const server = createTlsServer({ key: pem, cert: pem });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  const { message } = await failureOf({ url: `https://127.0.0.1:${server.address().port}` });
  expect(message).toMatch(/SELF_SIGNED.*NODE_EXTRA_CA_CERTS/);
});

function behindProxy(proxy) {
  onTestFinished(() => vi.unstubAllEnvs());
  for (const name of ["http_proxy", "https_proxy"]) vi.stubEnv(name, proxy);
  vi.stubEnv("no_proxy", "");
}

test("hands plain HTTP to a proxy that opens no tunnel, with a user that has no password", async () => {
  const proxy = await receiver();
  behindProxy(`token@${proxy.host}`);
  await createWebhook({ url: "http://hooks.invalid/x?y" })(EVENT);
  const headers = { host: "hooks.invalid", "proxy-authorization": `Basic ${btoa("token:")}` };
  expect(proxy.got).toMatchObject([
    { method: "POST", url: "http://hooks.invalid/x?y", headers, body: BODY },
  ]);
});

test.each([
  ["https", 403, /^The proxy refused .* 403/],
  ["http", 407, /^The proxy refused .* 407.*name and password/],
  ["http", 403, /HTTP 403.*the proxy.*HTTP_PROXY/],
])("names the proxy that refuses %s with %i", async (scheme, status, pattern) => {
  behindProxy((await answering(status)).host);
  const error = await failureOf({ url: `${scheme}://hooks.invalid/s3cret` });
  expect(error.message).toMatch(pattern);
  expect(inspect(error)).not.toMatch(/s3cret|hooks\.invalid/);
});

test("takes the URL and the secret from the environment, and refuses a format with no URL", async () => {
  const { got, url } = await receiver();
  await webhookFromEnv({}, { SNAPCAP_WEBHOOK_URL: url, SNAPCAP_WEBHOOK_SECRET: SECRET })(EVENT);
  expect(new Webhook(SECRET).verify(BODY, got[0].headers)).toEqual(JSON.parse(BODY));
  expect(webhookFromEnv({}, { SNAPCAP_WEBHOOK_URL: "" })).toBeUndefined();
  expect(() => webhookFromEnv({ format: "ntfy" }, {})).toThrow(/no URL/);
});
