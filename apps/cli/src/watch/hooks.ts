import { randomUUID } from "node:crypto";
import { toJson } from "@snapcap/core";
import { summarize, webhookFromEnv } from "@snapcap/webhook";
import { Exit, Stop } from "../failure.ts";
import { interruption as signal } from "../interruption.ts";
import { printResult } from "../output/result.ts";
import { runCommand } from "./exec.ts";
import type { WatchFlags } from "./flags.ts";
import type { WatchEvent } from "./lines.ts";

/** Tries once to pass an event to `--exec` or `--webhook`. */
type Hook = (event: WatchEvent & { summary: string }) => Promise<void>;

/** The hooks that the flags ask for. */
export function hooksOf(flags: WatchFlags): Hook[] {
  const { exec, json, webhook: url, webhookFormat: format } = flags;
  // The shell would run nothing and exit with 0, and every event would count as delivered.
  if (exec?.trim() === "") throw new Stop(Exit.usage, "--exec is empty. Give a command.");
  const timeoutMs = (flags.timeout ?? 30) * 1000;
  const send = webhookFromEnv({ url, format, timeoutMs });
  const hooks: Hook[] = [];
  if (exec)
    hooks.push((event) => runCommand(exec, `${toJson(event)}\n`, { timeoutMs, signal, json }));
  if (send) hooks.push((event) => send(event, { signal }));
  return hooks;
}

/** `snapcap watch --test` */
export async function testHooks(flags: WatchFlags, hooks: readonly Hook[]): Promise<void> {
  if (hooks.length === 0) throw new Stop(Exit.usage, "--test needs --exec or --webhook.");
  // An id that is nobody's, for hooks that expect every event to have a user.
  const user = { userId: "00000000-0000-0000-0000-000000000000" };
  const event = { id: randomUUID(), type: "test", at: new Date(), user } as const;
  for (const hook of hooks) await hook({ ...event, summary: summarize(event) });
  await printResult(flags, { delivered: true, id: event.id }, "The test event was delivered.");
}
