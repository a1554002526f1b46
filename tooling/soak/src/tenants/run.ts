import { type AccountSpec, startEmulator } from "@snapcap/emulator";
import type { Plan } from "../plan.ts";
import { Random } from "../random.ts";
import type { Servers } from "../servers.ts";
import type { Verdict } from "../verdict.ts";
import { Driver } from "./driver.ts";
import type { Evidence } from "./evidence.ts";
import { Faults } from "./faults.ts";
import { Slot } from "./slot.ts";
import { BACKENDS, type Tenant, tenantAt } from "./tenant.ts";
import { trouble } from "./trouble.ts";
import { judge } from "./verdicts.ts";

const WORKERS = 4;
/** Few, so that each changes often, and changes are undone before a sync can see them. */
const PEERS = 4;
/** Friends, and as many requests, that never change. With them an emptied list is a large loss. */
const BYSTANDERS = 6;
/** What the hosts poll by themselves, in all, beside the rounds that the soak asks for. */
const POLLS_A_SECOND = 8;

/** Runs the tenants through their troubles, lets things calm down, and judges what happened. */
export async function runTenants(plan: Plan, folder: string, servers: Servers): Promise<Verdict[]> {
  const tenants = Array.from({ length: plan.tenants }, (_, index) => tenantAt(index));
  const accounts = tenants.flatMap(accountsOf);
  const service = await startEmulator({ accounts, rotateCookies: true, latencyMs: 3 });
  const { redis, postgres } = await servers();
  const evidence: Evidence = {
    ...{ stays: [], removals: [], injected: {}, errors: {}, samples: [] },
    ...{ logLines: 0, leakedLines: [], failures: [] },
  };
  const settings = {
    ...{ emulator: service.url, redis: redis.url, postgres: postgres.url },
    ...{ folder, seed: plan.seed, intervalMs: (1000 * plan.tenants) / POLLS_A_SECOND },
  };
  const slots = Array.from({ length: WORKERS }, (_, number) => {
    const registry = BACKENDS[(number + 1) % BACKENDS.length] ?? "file";
    return new Slot({ ...settings, number, registry }, evidence);
  });
  const faults = new Faults(service, evidence.injected);
  const drivers = tenants.map((tenant, index) => {
    const ids = (names: string[]): string[] => names.map((name) => service.as(name).userId);
    const { peers, friends, askers } = othersOf(tenant);
    return new Driver(tenant, {
      ...{ service, faults, evidence, random: new Random(plan.seed, tenant.name) },
      slots: { host: slots[index % WORKERS] as Slot, second: slots[(index + 1) % WORKERS] as Slot },
      peers: ids(peers),
      bystanders: ids([...friends, ...askers]),
    });
  });
  const [survivor, ...killable] = slots as [Slot, ...Slot[]];
  const everyone = (step: (driver: Driver) => Promise<void>) => Promise.all(drivers.map(step));
  const dismissAll = () => Promise.all(slots.map((slot) => slot.dismiss()));

  try {
    await everyone((driver) => driver.begin());
    await trouble(
      plan,
      { service, faults, redis, postgres, drivers, killable, survivor },
      evidence,
    );
    service.clearFaults();
    await everyone((driver) => driver.awaitLiveMessages().then(() => driver.catchUp()));
    await dismissAll();
    // Once more in new processes, which have only the stores to go by.
    await everyone((driver) => driver.catchUp().then(() => driver.audit()));
    await dismissAll();
    console.log(`     ${service.count().toLocaleString("en-US")} requests`);
    if (evidence.failures.length > 0) console.log("     A crash or stall cut the run short.");
    return judge(evidence);
  } finally {
    await Promise.all(slots.map((slot) => slot.kill()));
    await service.close();
  }
}

function othersOf({ name }: Tenant): Record<"peers" | "friends" | "askers", string[]> {
  const names = (role: string, length: number): string[] =>
    Array.from({ length }, (_, index) => `${name}_${role}_${index}`);
  return {
    peers: names("peer", PEERS),
    friends: names("friend", BYSTANDERS),
    askers: names("asker", BYSTANDERS),
  };
}

function accountsOf(tenant: Tenant): AccountSpec[] {
  const { peers, friends, askers } = othersOf(tenant);
  return [
    { username: tenant.name, friends: [...friends, ...peers.slice(0, 2)], sent: peers.slice(2, 3) },
    ...peers.map((username) => ({ username })),
    ...askers.map((username) => ({ username, sent: [tenant.name] })),
  ];
}
