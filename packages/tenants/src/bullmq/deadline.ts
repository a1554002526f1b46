import { SnapcapError } from "@snapcap/core";
import { escapeControls, withinTime } from "@snapcap/core/internal";

const DEADLINE_MS = 5000;

/** Waits for Redis, but not for ever, whatever the client's settings. A failure is a `store` error. */
export function withDeadline<T>(work: Promise<T>): Promise<T> {
  return withinTime(work, DEADLINE_MS).catch((cause) => Promise.reject(redisFailed(cause)));
}

/** Keeps only the message: ioredis attaches a command's arguments, which may hold events. */
export function redisFailed(cause: unknown): SnapcapError {
  const { message, code } = Object(cause) as NodeJS.ErrnoException;
  const [reason = ""] = String(message || code).split(", with args");
  const advice = reason.includes("READONLY")
    ? "The server has become a replica: give the client a reconnectOnError that reconnects on READONLY."
    : "Check the server; work resumes when it is back.";
  const text = escapeControls(reason.replace(/\.$/, ""));
  return new SnapcapError("store", `Redis failed: ${text}. ${advice}`);
}
