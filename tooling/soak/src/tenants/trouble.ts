import { setTimeout as sleep } from "node:timers/promises";
import type { Plan } from "../plan.ts";
import { Random } from "../random.ts";
import type { Driver } from "./driver.ts";
import { type Evidence, tally } from "./evidence.ts";
import type { Post } from "./post.ts";
import { type Targets, UPHEAVALS } from "./upheavals.ts";
import { shortfalls } from "./verdicts.ts";

/** In all, however many tenants there are, on a machine that keeps up. */
const TURNS_A_SECOND = 60;
const SAMPLES = 40;
/** How much longer a crowded machine may take to get through every kind of hardship. */
const OVERTIME_MS = 300_000;

/** Who takes part in the troubled time. */
export interface Company extends Targets {
  drivers: Driver[];
  /** The post whose process lives throughout. */
  elder: Post;
}

/**
 * Lets the tenants take turns among upheavals until the time is up. Upheavals are spaced by turns,
 * not by the clock, so that on a slow machine they do not crowd out the work that they disturb.
 */
export async function trouble(plan: Plan, company: Company, evidence: Evidence): Promise<void> {
  const { drivers, elder } = company;
  const end = performance.now() + plan.seconds * 1000;
  const goesOn = (): boolean =>
    evidence.mishaps.length === 0 &&
    (performance.now() < end ||
      (performance.now() < end + OVERTIME_MS && shortfalls(evidence).length > 0));

  let turns = 0;
  async function after(moreTurns: number, ms = 0): Promise<boolean> {
    const [turn, time] = [turns + moreTurns, performance.now() + ms];
    do await sleep(50);
    while ((turns < turn || performance.now() < time) && goesOn());
    return goesOn();
  }

  const lives = drivers.map(async (driver, index) => {
    const random = new Random(plan.seed, `pauses ${index}`);
    for (; goesOn(); turns++) {
      await sleep(random.below((2000 * drivers.length) / TURNS_A_SECOND));
      await driver.turn();
    }
  });
  const upheavals = Object.entries(UPHEAVALS).map(async ([name, upheaval]) => {
    const random = new Random(plan.seed, name);
    const widestGap = Math.min(name.endsWith("restarted") ? 1200 : 400, plan.seconds * 20);
    while (await after(widestGap / 4 + random.below(widestGap * 0.75))) {
      if (await upheaval(company, random)) tally(evidence.hardships, name);
    }
  });
  const sampling = (async () => {
    while (await after(10, (plan.seconds * 1000) / SAMPLES)) await elder.sample();
  })();
  await Promise.all([...lives, ...upheavals, sampling]);
}
