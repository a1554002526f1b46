export const url = "https://service.example/snapchat.friending.server.FriendAction/AddFriends";
export const open = { kind: "net.xhr.open", method: "POST", url };
export const done = {
  ...open,
  kind: "net.xhr.done",
  status: 200,
  reqBytes: 87,
  respBytes: 0,
  durMs: 437.2,
  grpcStatus: "0",
};
export const failed = { ...open, kind: "net.xhr.error", error: "Network error", durMs: 1202.6 };
