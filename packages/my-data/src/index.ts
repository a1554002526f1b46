export type { MyDataConversation } from "./chats.ts";
export type { MyDataFilter, MyDataReadOptions } from "./filter.ts";
export {
  type FriendSnapshot,
  friendHistory,
  type MyDataChange,
  type MyDataHistory,
  orderSnapshots,
} from "./friend-history.ts";
export { groupDownloads } from "./layout.ts";
export type { MyDataMedia, MyDataMemories, MyDataMemory } from "./media.ts";
export type { MyDataFile } from "./media-files.ts";
export type { MyDataPlace } from "./memory-rows.ts";
export { type MyData, type MyDataMatch, type MyDataMessage, openMyData } from "./my-data.ts";
export type { MyDataAccount, MyDataFriends, MyDataPerson } from "./people.ts";
export type { MediaKind } from "./sniff.ts";
