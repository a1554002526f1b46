import { hash } from "node:crypto";
import type { UserId } from "@snapcap/core";
import type { AddSource, LinkType } from "@snapcap/proto";
import type { AccountSpec } from "../options.ts";
import { Inbox } from "./inbox.ts";

/** A record of an account's roster. A deleted one stays, so that a delta can tell of it. */
export interface Link {
  type: LinkType;
  added: number;
  addedBack: number;
  changedAt: number;
}

/** A friend request that this account has received. */
export interface IncomingAdd {
  added: number;
  source: AddSource;
  state: "open" | "ignored" | "accepted";
}

export class Account {
  readonly id: UserId;
  readonly username: string;
  readonly spec: AccountSpec;
  readonly roster: Map<Account, Link> = new Map();
  readonly incoming: Map<Account, IncomingAdd> = new Map();
  readonly inbox: Inbox = new Inbox();
  /** Sends a frame with this path, while the account has a push socket. */
  notify: ((path: "mcs" | "sync_trigger") => void) | undefined;
  displayName: string;
  renamedAt = 0;

  constructor(spec: AccountSpec) {
    this.id = derivedId(`user ${spec.username}`);
    this.username = spec.username;
    this.displayName = spec.displayName ?? "";
    this.spec = spec;
  }
}

/** An id shaped like a version 4 UUID. The same name gives the same id in every run. */
export function derivedId(name: string): string {
  const hex = hash("sha256", name);
  return hex.replace(/(.{8})(.{4}).(.{3}).(.{3})(.{12}).*/, "$1-$2-4$3-8$4-$5");
}
