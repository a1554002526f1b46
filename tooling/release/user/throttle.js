import { createSharedThrottle } from "@snapcap/throttle";

const gate = createSharedThrottle({ rules: [{ match: "/search/", minIntervalMs: 20 }] });
const order = [];
await Promise.all(
  ["a", "a", "a", "a", "b"].map(async (tenant) => {
    await gate("https://service.example/search/search", { tenant });
    order.push(tenant);
  }),
);
console.log(order.join(""));
