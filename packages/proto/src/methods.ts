import type { DescService } from "@bufbuild/protobuf";
import { defineMethod, grpcMethod, type ProtoMethod } from "./define-method.ts";
import {
  AtlasGw,
  type GetSnapchatterPublicInfoRequestSchema,
  type GetSnapchatterPublicInfoResponseSchema,
  type SyncFriendDataRequestSchema,
  type SyncFriendDataResponseSchema,
} from "./gen/com/snapchat/atlas/gw/atlas_gw_pb.ts";
import {
  type BatchDeltaSyncRequestSchema,
  type BatchDeltaSyncResponseSchema,
  MessagingCoreService,
  type QueryConversationsRequestSchema,
  type QueryConversationsResponseSchema,
  type QueryMessagesRequestSchema,
  type QueryMessagesResponseSchema,
  type SyncConversationsRequestSchema,
  type SyncConversationsResponseSchema,
} from "./gen/messagingcoreservice/messaging_pb.ts";
import { SearchRequestSchema, SearchResponseSchema } from "./gen/snapcap/search/search_pb.ts";
import {
  type AddFriendsRequestSchema,
  FriendAction,
  type FriendActionRequestSchema,
  type FriendActionResponseSchema,
} from "./gen/snapchat/friending/server/friend_action_pb.ts";
import {
  FriendRequests,
  type IncomingFriendSyncRequestSchema,
  type IncomingFriendSyncResponseSchema,
} from "./gen/snapchat/friending/server/friend_requests_pb.ts";

/** The holder's roster, whole or as the changes since a token. */
export const syncFriendData: ProtoMethod<
  typeof SyncFriendDataRequestSchema,
  typeof SyncFriendDataResponseSchema
> = grpcMethod(AtlasGw.method.syncFriendData, "read");

/** The requests that the holder received. */
export const incomingFriendSync: ProtoMethod<
  typeof IncomingFriendSyncRequestSchema,
  typeof IncomingFriendSyncResponseSchema
> = grpcMethod(FriendRequests.method.incomingFriendSync, "read");

/** The public profiles of at most 32 users. */
export const getSnapchatterPublicInfo: ProtoMethod<
  typeof GetSnapchatterPublicInfoRequestSchema,
  typeof GetSnapchatterPublicInfoResponseSchema
> = grpcMethod(AtlasGw.method.getSnapchatterPublicInfo, "read");

/** Sends a request, or accepts one. */
export const addFriends: ProtoMethod<
  typeof AddFriendsRequestSchema,
  typeof FriendActionResponseSchema
> = grpcMethod(FriendAction.method.addFriends, "mutation");

/** Asks to end a friendship. The service answers OK and changes nothing. */
export const removeFriends: ProtoMethod<
  typeof FriendActionRequestSchema,
  typeof FriendActionResponseSchema
> = grpcMethod(FriendAction.method.removeFriends, "mutation");

/** Blocks users. */
export const blockFriends: ProtoMethod<
  typeof FriendActionRequestSchema,
  typeof FriendActionResponseSchema
> = grpcMethod(FriendAction.method.blockFriends, "mutation");

/** Unblocks users. */
export const unblockFriends: ProtoMethod<
  typeof FriendActionRequestSchema,
  typeof FriendActionResponseSchema
> = grpcMethod(FriendAction.method.unblockFriends, "mutation");

/** Rejects received requests. */
export const ignoreFriends: ProtoMethod<
  typeof FriendActionRequestSchema,
  typeof FriendActionResponseSchema
> = grpcMethod(FriendAction.method.ignoreFriends, "mutation");

/** The recent conversations that changed since a token. */
export const syncConversations: ProtoMethod<
  typeof SyncConversationsRequestSchema,
  typeof SyncConversationsResponseSchema
> = grpcMethod(MessagingCoreService.method.syncConversations, "read");

/** One page of all the holder's conversations. */
export const queryConversations: ProtoMethod<
  typeof QueryConversationsRequestSchema,
  typeof QueryConversationsResponseSchema
> = grpcMethod(MessagingCoreService.method.queryConversations, "read");

/** The recent messages of at most 20 conversations. */
export const batchDeltaSync: ProtoMethod<
  typeof BatchDeltaSyncRequestSchema,
  typeof BatchDeltaSyncResponseSchema
> = grpcMethod(MessagingCoreService.method.batchDeltaSync, "read");

/** One page of a conversation's history. */
export const queryMessages: ProtoMethod<
  typeof QueryMessagesRequestSchema,
  typeof QueryMessagesResponseSchema
> = grpcMethod(MessagingCoreService.method.queryMessages, "read");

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
