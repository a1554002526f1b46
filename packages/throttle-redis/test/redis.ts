import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { connect, createServer } from "node:net";
import { Redis } from "ioredis";
import { onTestFinished } from "vitest";
import { createRedisThrottle } from "../src/index.ts";

/** A connection that lasts as long as the test. */
export function client(url, options = {}) {
  const redis = new Redis(url, { retryStrategy: () => 20, ...options }).on("error", () => {});
  onTestFinished(() => redis.disconnect());
  return redis;
}

/** Makes gates that share a new budget, as processes would, and notes what they release. */
export function budget(rule) {
  const prefix = randomUUID();
  const releases = [];
  const errors = [];
  const onError = (error) => errors.push(error);

  function join(redis) {
    const gate = createRedisThrottle(redis, { rules: [{ match: "", ...rule }], prefix, onError });
    return async (options = {}) => {
      await gate("https://service.example/", options);
      releases.push({ tenant: options.tenant, at: performance.now() });
    };
  }
  return { prefix, releases, errors, join, times: () => releases.map(({ at }) => at) };
}

/** A way to Redis on which replies can be held back. */
export async function slowLink(url) {
  const target = new URL(url);
  let open = Promise.resolve();
  let onHeld;
  const server = createServer({ noDelay: true }, (near) => {
    const far = connect({ port: Number(target.port || 6379), host: target.hostname });
    for (const socket of [near, far]) {
      socket.on("error", () => {}).on("close", () => [near.destroy(), far.destroy()]);
    }
    near.pipe(far).on("data", (reply) => {
      onHeld?.();
      open = open.then(() => near.write(reply));
    });
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());

  return {
    url: Object.assign(new URL(url), { host: `127.0.0.1:${server.address().port}` }).href,
    /** Resolves, once a reply is being held, to the function that lets it through. */
    hold: () =>
      new Promise((held) => {
        open = new Promise((release) => {
          onHeld = () => held(release);
        });
      }),
  };
}
