import type { DescService } from "@bufbuild/protobuf";
import { defineMethod, grpcMethod, type MethodOf, type ProtoMethod } from "./define-method.ts";
import { AtlasGw } from "./gen/com/snapchat/atlas/gw/atlas_gw_pb.ts";
import { MessagingCoreService } from "./gen/messagingcoreservice/messaging_pb.ts";
import { SearchRequestSchema, SearchResponseSchema } from "./gen/snapcap/search/search_pb.ts";
import { FriendAction } from "./gen/snapchat/friending/server/friend_action_pb.ts";
import { FriendRequests } from "./gen/snapchat/friending/server/friend_requests_pb.ts";

/** The holder's roster, whole or as the changes since a token. */
export const syncFriendData: MethodOf<typeof AtlasGw.method.syncFriendData> = grpcMethod(
  AtlasGw.method.syncFriendData,
  "read",
);

/** The requests that the holder received. */
export const incomingFriendSync: MethodOf<typeof FriendRequests.method.incomingFriendSync> =
  grpcMethod(FriendRequests.method.incomingFriendSync, "read");

/** The public profiles of at most 32 users. */
export const getSnapchatterPublicInfo: MethodOf<typeof AtlasGw.method.getSnapchatterPublicInfo> =
  grpcMethod(AtlasGw.method.getSnapchatterPublicInfo, "read");

/** Sends a request, or accepts one. */
export const addFriends: MethodOf<typeof FriendAction.method.addFriends> = grpcMethod(
  FriendAction.method.addFriends,
  "mutation",
);

/** Asks to end a friendship. The service answers OK and changes nothing. */
export const removeFriends: MethodOf<typeof FriendAction.method.removeFriends> = grpcMethod(
  FriendAction.method.removeFriends,
  "mutation",
);

/** Blocks users. */
export const blockFriends: MethodOf<typeof FriendAction.method.blockFriends> = grpcMethod(
  FriendAction.method.blockFriends,
  "mutation",
);

/** Unblocks users. */
export const unblockFriends: MethodOf<typeof FriendAction.method.unblockFriends> = grpcMethod(
  FriendAction.method.unblockFriends,
  "mutation",
);

/** Rejects received requests. */
export const ignoreFriends: MethodOf<typeof FriendAction.method.ignoreFriends> = grpcMethod(
  FriendAction.method.ignoreFriends,
  "mutation",
);

/** The recent conversations that changed since a token. */
export const syncConversations: MethodOf<typeof MessagingCoreService.method.syncConversations> =
  grpcMethod(MessagingCoreService.method.syncConversations, "read");

/** One page of all the holder's conversations. */
export const queryConversations: MethodOf<typeof MessagingCoreService.method.queryConversations> =
  grpcMethod(MessagingCoreService.method.queryConversations, "read");

/** The recent messages of at most 20 conversations. */
export const batchDeltaSync: MethodOf<typeof MessagingCoreService.method.batchDeltaSync> =
  grpcMethod(MessagingCoreService.method.batchDeltaSync, "read");

/** One page of a conversation's history. */
export const queryMessages: MethodOf<typeof MessagingCoreService.method.queryMessages> = grpcMethod(
  MessagingCoreService.method.queryMessages,
  "read",
);

/** Finds users by name. It is not gRPC-Web: both bodies are bare messages. */
export const search: ProtoMethod<typeof SearchRequestSchema, typeof SearchResponseSchema> =
  defineMethod({
    path: "/search/search",
    protocol: "protobuf",
    kind: "read",
    input: SearchRequestSchema,
    output: SearchResponseSchema,
  });

/** The descriptor of every gRPC service that we call. */
export const services: readonly DescService[] = [
  AtlasGw,
  FriendRequests,
  FriendAction,
  MessagingCoreService,
];
