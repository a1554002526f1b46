// Real servers for tests, demos and benchmarks, on loopback.
export { hasService } from "./services/availability.ts";
export { startPostgres } from "./services/postgres.ts";
export { findChromium } from "./services/programs.ts";
export { startRedis } from "./services/redis.ts";
export type { Service } from "./services/service.ts";
