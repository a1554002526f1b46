import { DOWNLOAD_TARGETS } from "./download-targets.ts";
import { FILE_TARGETS } from "./file-targets.ts";
import { LIVE_TARGETS } from "./live-targets.ts";
import { RECORD_TARGET } from "./record-target.ts";
import { SESSION_TARGETS } from "./session-targets.ts";
import type { Target } from "./target.ts";
import { WIRE_TARGETS } from "./wire-targets.ts";

export const TARGETS: Target[] = [
  ...WIRE_TARGETS,
  ...LIVE_TARGETS,
  ...FILE_TARGETS,
  ...SESSION_TARGETS,
  ...DOWNLOAD_TARGETS,
  RECORD_TARGET,
];
