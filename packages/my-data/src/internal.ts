// What the archive and the export of Memories are built from. It is not for programs, and may change.

export { type Download, openDownload, type Records } from "./download.ts";
export { dayOf, type SourceFile } from "./media-files.ts";
export type { MemoryRow } from "./memory-rows.ts";
export { type ChatBatch, type ChatRecord, HOLDER, olderGroupId } from "./message.ts";
export { myDataOver } from "./my-data.ts";
export { type Attachment, ChatMediaPairing } from "./pair-chat-media.ts";
export { pairMemories } from "./pair-memories.ts";
export { type MediaKind, type MediaType, Sniffer } from "./sniff.ts";
