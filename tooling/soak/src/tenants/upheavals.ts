import { setTimeout as sleep } from "node:timers/promises";
import type { Emulator } from "@snapcap/emulator";
import type { Service } from "@snapcap/tooling/services";
import type { Random } from "../random.ts";
import type { Post } from "./post.ts";

/** What upheavals strike. */
export interface Targets {
  service: Emulator;
  redis: Service;
  postgres: Service;
  /** The posts whose processes may be killed. */
  mortals: Post[];
}

/** Each resolves to whether it took place. */
export const UPHEAVALS: Record<string, (targets: Targets, random: Random) => Promise<boolean>> = {
  "process killed": ({ mortals }, random) => strike(mortals, random, (post) => post.kill()),
  "Redis restarted": ({ redis }, random) => crash(redis, random),
  "bearers expired": async ({ service }, random) => {
    service.expireBearers();
    service.configure({
      ticketRedirect: random.oneIn(2),
      emptyMutationReplies: random.oneIn(3),
      alwaysFullSync: random.oneIn(4),
    });
    return true;
  },
  "process killed in a listener": ({ mortals }, random) =>
    strike(mortals, random, (post) => post.killInListener(3000)),
  "Postgres restarted": ({ postgres }, random) => crash(postgres, random),
};

async function strike(mortals: Post[], random: Random, kill: (post: Post) => Promise<void>) {
  const post = random.pick(mortals.filter(({ answering }) => answering));
  if (post) await kill(post);
  return post !== undefined;
}

async function crash(server: Service, random: Random): Promise<boolean> {
  await server.kill();
  await sleep(random.below(2000));
  await server.start();
  return true;
}
