/** Keeps ids apart between machines that share a gate, and between copies of this package. */
const PREFIX = Math.random().toString(36).slice(2, 10);
let last = 0;

/** A short id that is no secret. */
export function uniqueId(): string {
  return `${PREFIX}-${++last}`;
}
