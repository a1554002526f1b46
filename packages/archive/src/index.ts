export { type AddOptions, type AddResult, addToArchive } from "./add.ts";
export { type ArchiveCheck, type ArchiveProblem, checkArchive } from "./check.ts";
export type { ArchiveCounts } from "./head.ts";
export { openArchive } from "./open.ts";
export type { ArchiveOptions, ArchiveProgress } from "./progress.ts";
export type { ArchiveSummary } from "./site.ts";
