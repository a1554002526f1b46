import {
  addFriends,
  blockFriends,
  ignoreFriends,
  removeFriends,
  toPairId,
  unblockFriends,
} from "@snapcap/proto";
import { expect, it } from "vitest";
import { frame, signIn, start } from "../../test/wire-client.ts";

const NOBODY = "00112233-4455-4677-8899-aabbccddeeff";
const methods = { addFriends, blockFriends, ignoreFriends, removeFriends, unblockFriends };

async function setUp(options?) {
  const service = await start(options);
  const client = await signIn(service);
  const id = (letter) => service.as(`sample_${letter}`).userId;
  const request = (letter) => ({
    page: "dweb_add_friend",
    targets: [{ id: toPairId(id(letter)) }],
  });
  const act = (method, letter) => client.call(methods[method], request(letter));
  /** The lists of `owner` that hold `other`. */
  const lists = (owner, other) =>
    Object.entries(service.graph(`sample_${owner}`))
      .flatMap(([name, ids]) => (ids.includes(id(other)) ? name : []))
      .join();
  return { service, client, request, act, lists };
}

it.each([
  ["addFriends", "g", 3, "sent", "received"],
  ["addFriends", "e", 2, "mutuals", "mutuals"],
  ["addFriends", "f", 3, "sent", "received"],
  ["ignoreFriends", "e", 6, "", "sent"],
  ["removeFriends", "b", 2, "mutuals", "mutuals"],
  ["blockFriends", "b", 5, "blocked", ""],
  ["blockFriends", "e", 5, "blocked", ""],
  ["blockFriends", "f", 5, "blocked", ""],
  ["unblockFriends", "b", 2, "mutuals", "mutuals"],
])(
  "%s of sample_%s confirms type %i and leaves %j and %j",
  async (method, other, linkType, ours, theirs) => {
    const { service, act, lists } = await setUp();
    expect(await act(method, other)).toMatchObject({
      successes: [{ username: `sample_${other}`, linkType }],
      failures: [],
    });
    expect([lists("a", other), lists(other, "a"), service.applied()]).toEqual([ours, theirs, 1]);
  },
);

it("restores nothing at an unblock, and leaves the other's block standing", async () => {
  const { service, act, lists } = await setUp();
  service.as("sample_b").block("sample_a");
  await act("blockFriends", "b");
  expect((await act("unblockFriends", "b")).successes).toMatchObject([{ linkType: 6 }]);
  expect([lists("a", "b"), lists("b", "a")]).toEqual(["", "blocked"]);
});

it.each([
  ["addFriends", "a", 6],
  ["addFriends", "b", 12],
  ["addFriends", "c", 7],
  ["addFriends", "d", 2],
  ["removeFriends", "a", 20],
  ["removeFriends", "g", 3],
  ["blockFriends", "a", 31],
])("%s of sample_%s is refused with reason %i", async (method, other, reason) => {
  const { service, act } = await setUp();
  service.as("sample_a").block("sample_c");
  service.as("sample_d").block("sample_a");
  const before = service.graph("sample_a");
  expect(await act(method, other)).toMatchObject({ successes: [], failures: [{ reason }] });
  expect([service.graph("sample_a"), service.applied()]).toEqual([before, 0]);
});

it("answers the published AddFriends bytes with the published refusal", async () => {
  const { service, client } = await setUp();
  service.failNext("AddFriends", { type: "refuse", reason: "too_many_adds_today" });
  const wire = "0a0f647765625f6164645f667269656e6412160a1209774655443322110011ffeeddccbbaa99881002";
  const { body } = await client.post(addFriends.path, frame(Buffer.from(wire, "hex")));
  expect(body.subarray(5, 29).toString("hex")).toBe(
    "12160a1209774655443322110011ffeeddccbbaa9988100e",
  );
});

it("does not find an unknown user", async () => {
  const { client } = await setUp();
  const { failures } = await client.call(ignoreFriends, { targets: [{ id: toPairId(NOBODY) }] });
  expect(failures).toMatchObject([{ id: toPairId(NOBODY), reason: 2 }]);
});

it("wants the page, and a target with an id", async () => {
  const { client, request } = await setUp();
  await expect(client.call(addFriends, { ...request("g"), page: "" })).rejects.toThrow("grpc 3");
  await expect(client.call(blockFriends, {})).rejects.toThrow("grpc 3");
  await expect(client.call(blockFriends, { targets: [{}] })).rejects.toThrow("grpc 3");
});

it("can answer a success with no body, and still spells out a refusal", async () => {
  const { client, request, act, lists } = await setUp({ emptyMutationReplies: true });
  expect(await client.raw(addFriends, request("g"))).toMatchObject({
    status: 200,
    headers: { "grpc-status": "0" },
    text: "",
  });
  expect(lists("a", "g")).toBe("sent");
  expect((await act("addFriends", "b")).failures).toHaveLength(1);
});

it("counts a mutation that was sent twice, by method and account", async () => {
  const { service, act } = await setUp();
  for (const method of ["addFriends", "addFriends", "blockFriends"]) await act(method, "g");
  expect([
    service.applied(),
    service.applied("AddFriends", "sample_a"),
    service.applied(undefined, "sample_b"),
  ]).toEqual([3, 2, 0]);
});
