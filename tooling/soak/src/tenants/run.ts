import { type AccountSpec, startEmulator } from "@snapcap/emulator";
import { canRestart, startPostgres, startRedis } from "@snapcap/tooling/services";
import type { Plan } from "../plan.ts";
import { Random } from "../random.ts";
import type { Verdict } from "../verdict.ts";
import { Driver } from "./driver.ts";
import type { Evidence } from "./evidence.ts";
import { Saboteur } from "./faults.ts";
import { Post } from "./post.ts";
import type { Tenant } from "./protocol.ts";
import { trouble } from "./trouble.ts";
import { judge } from "./verdicts.ts";

const WORKERS = 4;
const PEERS = 8;

/** Runs the tenants through their troubles, lets things calm down, and judges what happened. */
export async function runTenants(plan: Plan, folder: string): Promise<Verdict[]> {
  if (!canRestart("redis") || !canRestart("postgres")) {
    const faults = ["Install Redis and Postgres, and unset any SNAPCAP_TEST_*_URL."];
    return [{ promise: "The servers are ours to restart", checked: "Redis, Postgres", faults }];
  }
  const tenants = Array.from({ length: plan.tenants }, (_, index) => tenantAt(index));
  const [service, redis, postgres] = await Promise.all([
    startEmulator({ accounts: tenants.flatMap(accountsOf), rotateCookies: true, latencyMs: 3 }),
    startRedis({ durable: true }),
    startPostgres(),
  ]);
  const evidence: Evidence = {
    ...{ tenants: [], hardships: {}, errors: {}, samples: [] },
    ...{ logLines: 0, leakedLines: [], mishaps: [] },
  };
  const urls = { emulator: service.url, redis: redis.url, postgres: postgres.url };
  const settings = { ...urls, folder, seed: plan.seed };
  const posts = Array.from({ length: WORKERS }, () => new Post(settings, evidence));
  const [elder, ...mortals] = posts as [Post, ...Post[]];
  const saboteur = new Saboteur(service, evidence.hardships);
  const drivers = tenants.map((tenant, index) => {
    const peers = peersOf(tenant).map((name) => service.as(name).userId);
    const [post, random] = [posts[index % WORKERS] as Post, new Random(plan.seed, tenant.name)];
    return new Driver(tenant, peers, { service, saboteur, post, random });
  });
  evidence.tenants = drivers.map((driver) => driver.evidence);

  try {
    const begun = await Promise.all(drivers.map((driver) => driver.begin()));
    if (begun.includes(false)) evidence.mishaps.push("a tenant's first sync failed in calm");
    else await trouble(plan, { service, redis, postgres, mortals, elder, drivers }, evidence);
    service.clearFaults();
    await Promise.all(drivers.map((driver) => driver.finish()));
    await Promise.all(posts.map((post) => post.dismiss()));
    await Promise.all(drivers.map((driver) => driver.finish().then(() => driver.audit())));
    await Promise.all(posts.map((post) => post.dismiss()));
    console.log(`     ${service.count().toLocaleString("en-US")} requests`);
    return judge(evidence);
  } finally {
    await Promise.all(posts.map((post) => post.kill()));
    await Promise.all([service.close(), redis.stop(), postgres.stop()]);
  }
}

/** The periods share no factor with each other or with WORKERS, so that the kinds mix. */
function tenantAt(index: number): Tenant {
  return {
    name: `sample_${index}`,
    backend: (["file", "redis", "postgres"] as const)[index % 3] ?? "file",
    encrypted: index % 5 < 2,
    style: (["listeners", "job", "polling"] as const)[(index % 7) % 3] ?? "job",
  };
}

function peersOf({ name }: Tenant): string[] {
  return Array.from({ length: PEERS }, (_, index) => `${name}_peer_${index}`);
}

function accountsOf(tenant: Tenant): AccountSpec[] {
  const peers = peersOf(tenant);
  const holder = { username: tenant.name, friends: peers.slice(0, 3), sent: peers.slice(3, 4) };
  return [holder, ...peers.map((username) => ({ username }))];
}
