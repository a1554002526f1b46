import { isUuid } from "@snapcap/core";
import { MAX_TIMER_MS, parseOptions } from "@snapcap/core/internal";
import * as z from "zod";

/** One account. A name that only appears in `friends` or `sent` becomes an account too. */
export interface AccountSpec {
  /** The name that people know. The account's id is derived from it. */
  username: string;
  /** Default: none. */
  displayName?: string | undefined;
  /** Usernames. Each friendship is made mutual, so one side is enough. */
  friends?: readonly string[] | undefined;
  /** The usernames to whom this account has sent a request that is still open. */
  sent?: readonly string[] | undefined;
  /** The account's original username, if it has changed since. */
  legacyUsername?: string | undefined;
  /** Marks the public profile as official. */
  official?: boolean | undefined;
  /** Marks the public profile as popular. */
  popular?: boolean | undefined;
  /** A sample password for the sign-in page. Without one the page takes any. */
  password?: string | undefined;
  /** A sample code, which the sign-in page then asks for as a second step. */
  code?: string | undefined;
}

/** The ways in which the service may behave, where it is known to vary or its figure is unknown. */
export interface Behaviour {
  /** How long each reply takes. Default 0. */
  latencyMs: number;
  /** Each mint sets a new session cookie. An old one works until a newer one is presented. */
  rotateCookies: boolean;
  /** A mint answers with a redirect that holds `#ticket=`, not with the bearer as its body. */
  ticketRedirect: boolean;
  /** A mutation that succeeds answers `grpc-status: 0` in the headers, with no body. */
  emptyMutationReplies: boolean;
  /** Every mutation is acknowledged, and none is carried out. */
  ignoreMutations: boolean;
  /** Every roster sync is a full one, whatever its token. */
  alwaysFullSync: boolean;
  /** The most conversations in a sync, and in a page of the list. Default 20. */
  conversationsPerReply: number;
  /** The most messages that BatchDeltaSync gives of one conversation. Default 20. */
  recentMessages: number;
}

/** What `startEmulator` takes. */
export interface EmulatorOptions extends Partial<Behaviour> {
  /** Default: `sample_a` to `sample_g`, with friends, requests and conversations. */
  accounts?: readonly AccountSpec[] | undefined;
  /** A port of 127.0.0.1. Default: a free one. */
  port?: number | undefined;
}

/** Longer times overflow a timer, which then fires at once. */
export const milliseconds: z.ZodType<number> = z.number().min(0).max(MAX_TIMER_MS);

const behaviour = z.strictObject({
  latencyMs: milliseconds.default(0),
  rotateCookies: z.boolean().default(false),
  ticketRedirect: z.boolean().default(false),
  emptyMutationReplies: z.boolean().default(false),
  ignoreMutations: z.boolean().default(false),
  alwaysFullSync: z.boolean().default(false),
  conversationsPerReply: z.int().min(1).default(20),
  recentMessages: z.int().min(1).default(20),
});

const username = z
  .string()
  .min(1)
  .refine((name) => !isUuid(name), "must be a name, not an id");

const account = z
  .strictObject({
    username,
    displayName: z.string().optional(),
    friends: z.array(username).optional(),
    sent: z.array(username).optional(),
    legacyUsername: username.optional(),
    official: z.boolean().optional(),
    popular: z.boolean().optional(),
    password: z.string().min(1).optional(),
    code: z.string().min(1).optional(),
  })
  .refine(
    (spec) => !spec.friends?.includes(spec.username) && !spec.sent?.includes(spec.username),
    "an account cannot add itself; take its own name out of friends and sent",
  );

const options = behaviour.extend({
  accounts: z
    .array(account)
    .refine(
      (all) => new Set(all.map((spec) => spec.username)).size === all.length,
      "two accounts have one username; list each once",
    )
    .optional(),
  port: z.int().min(0).max(65_535).optional(),
});

export function parseEmulatorOptions(value: unknown): EmulatorOptions & Behaviour {
  return parseOptions(options, value, "options");
}

export function changeBehaviour(current: Behaviour, changes: Partial<Behaviour>): Behaviour {
  return parseOptions(behaviour, { ...current, ...changes }, "behaviour");
}
