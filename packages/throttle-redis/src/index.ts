export type { RedisClient } from "./budget.ts";
export { createRedisThrottle, type RedisThrottleOptions } from "./redis-throttle.ts";
