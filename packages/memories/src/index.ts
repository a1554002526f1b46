export { type ExportOptions, type ExportResult, exportMemories } from "./export.ts";
