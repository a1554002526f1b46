import {
  batchDeltaSync,
  queryConversations,
  queryMessages,
  syncConversations,
  toWrappedId,
} from "@snapcap/proto";
import { signIn, start } from "./wire-client.ts";

/** `sample_a` with no conversations, and the four messaging calls as that account. */
export async function startChat(options = {}) {
  const service = await start({
    accounts: [{ username: "sample_a", friends: ["sample_b", "sample_c"] }],
    ...options,
  });
  const { id, call } = await signIn(service);
  const self = toWrappedId(id);
  return {
    service,
    a: service.as("sample_a"),
    b: service.as("sample_b"),
    sync: (token = Buffer.from("useV4"), changes = {}) =>
      call(syncConversations, { self, token, options: {}, flag: 1, ...changes }),
    page: ({ token, oldest } = {}) =>
      call(queryConversations, { self, pageSize: 100, token, oldest }),
    async batch(...ids) {
      const items = ids.map((id) => ({ conversation: toWrappedId(id), self, flag: 1 }));
      return (await call(batchDeltaSync, { items })).results.map(({ outcome }) => outcome);
    },
    history: (id, cursor, count = 100) =>
      call(queryMessages, { conversation: toWrappedId(id), cursor, count, self }),
  };
}
