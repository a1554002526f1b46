import { type Friend, MemoryDataStore, SnapcapClient } from "@snapcap/native";

const dataStore = new MemoryDataStore();
const client = new SnapcapClient({ dataStore, browser: { userAgent: "Sample/1.0" } });
export const friends: Friend[] = await client.friends.list();

// @ts-expect-error: the types are there, and not `any`
export const count: number = await client.friends.list();
// @ts-expect-error: `browser` is required
new SnapcapClient({ dataStore });
