import type { Member } from "./message.ts";

/**
 * Gives each sender's name, with the username too where another in the chat has that name.
 * Someone who is not among the `members` is known from their first message on.
 */
export function senderNames(members: Iterable<Member> = []): (member: Member) => string[] {
  const bearers = new Map<string, Set<string>>();
  const isShared = ({ sender, senderName }: Member): boolean => {
    const name = (senderName?.trim() || sender).normalize("NFKC").toLowerCase();
    const senders = bearers.get(name) ?? new Set();
    bearers.set(name, senders.add(sender.toLowerCase()));
    return senders.size > 1;
  };
  for (const member of members) isShared(member);
  return (member) => {
    const { sender, senderName } = member;
    const username = isShared(member) && sender ? [sender] : [];
    return senderName?.trim() ? [senderName, ...username] : [sender || "Unknown sender"];
  };
}
