import { SnapcapError, type SnapcapErrorCode, type UserId } from "@snapcap/core";
import { quote } from "@snapcap/core/internal";
import type { Pause } from "./pacing.ts";
import type { FileTenant } from "./tenants-file.ts";

/** Why a tenant's last sync failed. It holds no secret. */
export interface TenantFailure {
  /** A `SnapcapError`'s code, or `not_delivered` where `onEvent` failed. */
  code: SnapcapErrorCode | "not_delivered";
  message: string;
}

/** What a host knows of one tenant. Times are in milliseconds since 1970. */
export interface Entry {
  id: string;
  userAgent: string;
  /** The account, and a token that is new with each `add()`. A tenants file knows neither. */
  userId?: UserId | undefined;
  revision?: string | undefined;
  /** The account's name as last seen. It is never checked, since a holder can change it. */
  username?: string | undefined;
  syncedAt?: number | undefined;
  /** When a poll last found a change among the friends, or did not look. */
  changedAt?: number | undefined;
  error?: TenantFailure | undefined;
  pause?: Pause | undefined;
  /** What only a tenants file has. It is never stored. */
  fromFile?: Pick<FileTenant, "username" | "password" | "session"> & { maySignIn: boolean };
}

/** Where a host's tenants are listed: a DataStore, or a tenants file. */
export interface Registry {
  /** Every tenant's id. */
  ids(): Promise<string[]>;
  get(id: string): Promise<Entry | undefined>;
  /** Changes an entry atomically. `change` may run more than once, and `undefined` is no entry. */
  update(id: string, change: (entry: Entry | undefined) => Entry | undefined): Promise<void>;
}

/** The error for an id that was never added, or has been removed. */
export class UnknownTenant extends SnapcapError {
  readonly id: string;
  /** Whether it was looked for in a tenants file, of which each machine has its own copy. */
  readonly inFile: boolean;

  constructor(id: string, inFile = false) {
    super(
      "config",
      inFile
        ? `${quote(id)} is not in this worker's tenants file. Unless it was just removed, give every worker the same file.`
        : `There is no tenant ${quote(id)}: it was removed, or never added. Add it with host.add().`,
    );
    this.id = id;
    this.inFile = inFile;
  }
}

/** Whether an entry still stands for the account that `known` stood for. An id can be used again. */
export function isSameAccount(entry: Entry | undefined, known: Entry): entry is Entry {
  return entry !== undefined && entry.userId === known.userId;
}
