import { expect, it } from "vitest";
import { collect } from "../test/holder.ts";
import { HOLDER, idOf, scripted } from "../test/scripted.ts";

// Every byte here is spelled out from the field tables in docs/protocol.md.
const SELF = "0a10 00112233445546778899aabbccddeeff";
const OTHER = "0a10 bbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbb";
const CHAT = "0a10 cccccccccccccccccccccccccccccccc";
const GROUP = "0a10 dddddddddddddddddddddddddddddddd";
const TIME = "80d095ffbc31"; // 1,700,000,000,000

const CHAT_ENTRY = `0a47 0a16 0a12 ${CHAT} 1009 18 ${TIME} 3a12 ${SELF} 3a12 ${OTHER}`;
const GROUP_ENTRY = `0a1d 0a16 0a12 ${GROUP} 1002 4001 4a01 47`;
const ENVELOPE = "1001 1a020a00 2206 1204 0a026869";
const MESSAGE = `31 0807 1212 ${OTHER} 220e ${ENVELOPE} 3209 08 ${TIME} 5809`;
const FIRST_SYNC = "0a120a1000112233445546778899aabbccddeeff1205757365563422002801";

const hex = (text) => text.replace(/\s/g, "");
const RECORD = {
  conversationId: idOf("cc"),
  senderUserId: idOf("bb"),
  messageId: 7n,
  serverTimestampMs: 1_700_000_000_000n,
  envelope: new Uint8Array(Buffer.from(hex(ENVELOPE), "hex")),
  cleartextBody: "hi",
  encrypted: false,
  encryption: "none",
  kind: "chat",
};

it("lists with a sync, pages that carry their own token and Oldest, and a closing sync", async () => {
  const oldest = `221b 08 ${TIME} 1212 ${CHAT}`;
  const { messaging, sent } = scripted({
    SyncConversations: [`${CHAT_ENTRY} 1202 7331`, "1202 7332"],
    QueryConversations: [`${CHAT_ENTRY} 1a02 7031 ${oldest}`, `${GROUP_ENTRY} 1001`],
  });
  expect(await messaging.listConversations()).toStrictEqual([
    {
      conversationId: idOf("cc"),
      type: "one-on-one",
      participants: [HOLDER, idOf("bb")],
      lastEventAt: new Date("2023-11-14T22:13:20Z"),
    },
    { conversationId: idOf("dd"), type: "group", participants: [], title: "G" },
  ]);
  expect(sent).toEqual([
    ["SyncConversations", FIRST_SYNC],
    ["QueryConversations", hex(`0a12 ${SELF} 1832`)],
    ["QueryConversations", hex(`0a12 ${SELF} 1832 ${oldest} 2a02 7031`)],
    ["SyncConversations", hex(`0a12 ${SELF} 1202 7331 2200 2801`)],
  ]);
});

it.each([
  ["field 3", `0a4b 0a49 1a14 0a12 ${CHAT} 22${MESSAGE}`],
  ["field 6, after the messages", `0a4d 0a4b 22${MESSAGE} 3216 0a14 0a12 ${CHAT}`],
  ["field 8, after the messages", `0a4b 0a49 22${MESSAGE} 4214 0a12 ${CHAT}`],
])("reads recent messages whose conversation is named in %s", async (_where, reply) => {
  const { messaging, sent } = scripted({ BatchDeltaSync: [reply] });
  const conversation = { conversationId: idOf("cc"), participants: [HOLDER, idOf("bb")] };
  expect(await messaging.fetchEncryptedMessages([conversation])).toStrictEqual([RECORD]);
  expect(sent).toEqual([
    ["BatchDeltaSync", hex(`0a3e 1212 ${CHAT} 2212 ${SELF} 3212 ${OTHER} 3801`)],
  ]);
});

it("starts history at the entry's version", async () => {
  const { messaging, sent } = scripted({
    SyncConversations: [`${CHAT_ENTRY} 1202 7331`],
    QueryConversations: ["1001"],
    QueryMessages: [`0a${MESSAGE} 1001`],
  });
  expect(await collect(messaging.history(idOf("cc")))).toStrictEqual([RECORD]);
  expect(sent.at(-1)).toEqual(["QueryMessages", hex(`0809 1212 ${CHAT} 1864 2212 ${SELF}`)]);
});
