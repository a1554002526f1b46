import type { Row } from "./harness/row.ts";
import type { Run } from "./harness/run.ts";

/** A case measures its sides, and throws unless each really did the work. */
interface Case {
  measure(run: Run): Promise<Row[]>;
}

/** Every case, in the table's order. Each is loaded alone, so that it holds nothing of the others. */
export const CASES: Record<string, () => Promise<Case>> = {
  "start-up": () => import("./cases/start-up.ts"),
  export: () => import("./cases/export.ts"),
  "download-chat": () => import("./cases/download-chat.ts"),
  archive: () => import("./cases/archive.ts"),
  site: () => import("./cases/site.ts"),
  memories: () => import("./cases/memories.ts"),
  live: () => import("./cases/live.ts"),
  idle: () => import("./cases/idle.ts"),
  "idle-watch": () => import("./cases/idle-watch.ts"),
  growth: () => import("./cases/growth.ts"),
  calls: () => import("./cases/calls.ts"),
};
