// Keeps a shared gate saturated with five tenants, until its parent hangs up.
import { createRedisThrottle } from "@snapcap/throttle-redis";
import { Redis } from "ioredis";

const { redisUrl, target, prefix, rule } = JSON.parse(process.argv[2]);
const gate = createRedisThrottle(new Redis(redisUrl), { rules: [rule], prefix });

async function keepSending(tenant) {
  for (;;) {
    // The monotonic clock is the machine's, so the server can compare this with its own.
    const releasedNs = await gate(target, { tenant }).then(() => process.hrtime.bigint());
    const query = new URLSearchParams({ tenant, releasedNs });
    await (await fetch(`${target}?${query}`)).arrayBuffer();
  }
}

process.on("disconnect", () => process.exit());
process.on("message", () => {
  for (let i = 0; i < 5; i++) keepSending(`${process.pid}-${i}`);
});
await (await fetch(new URL("/warm-up", target))).arrayBuffer();
process.send("ready");
