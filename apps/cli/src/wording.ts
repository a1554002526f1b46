import { isSnapcapError, type SnapcapError } from "@snapcap/core";
import { escapeControls } from "@snapcap/core/internal";
import { CommanderError } from "commander";
import { HOW_TO_DOWNLOAD, howToSignIn, snapcap, whichProfile } from "./advice.ts";
import { Exit, Stop } from "./failure.ts";

/** The exit code of anything thrown. */
export function exitCodeFor(error: unknown): number {
  if (error instanceof Stop) return error.exitCode;
  if (error instanceof CommanderError || isSnapcapError(error, "config")) return Exit.usage;
  return isSnapcapError(error, "sign_in_required") ? Exit.signIn : Exit.failure;
}

/** Anything thrown as one line that is safe to show, and names the profile and the account. */
export function errorLine(error: unknown): string {
  const text = explain(error);
  return text && escapeControls(withoutPasswords(text) + whichProfile());
}

/** The cause and the next step, in the command's terms. */
export function explain(error: unknown): string {
  if (typeof error === "string") return error;
  if (error instanceof Stop) return error.message;
  // After a mistyped flag it quotes the value, and a webhook's URL is often its secret.
  if (error instanceof CommanderError) return error.message.replace(/(https?:\/\/)\S+/gi, "$1***");
  if (isSnapcapError(error)) return reworded(error) ?? error.message;
  const cause = error instanceof Error ? error.message : String(error);
  return `Unexpected: ${cause}. Please report it, with ${snapcap("doctor")}.`;
}

/** Our own words for an error whose message gives a programmer's advice. */
function reworded(error: SnapcapError): string | undefined {
  const list = snapcap("conversations list");
  switch (`${error.code} ${error.reason}`) {
    case "sign_in_required session_refused":
      return (
        "The service did not accept the session: it has ended, or may not be renewed outside the " +
        `browser that made it. ${howToSignIn()} If a fresh session is refused too, your data ` +
        `download needs none: \`snapcap friends list --from mydata.zip\`. ${HOW_TO_DOWNLOAD}`
      );
    case "store session_damaged":
      return `The stored session is damaged. Clear it with ${snapcap("logout --force")}, then sign in.`;
    case "store position_dropped":
      return "The history dropped its oldest changes before this watcher heard them. Run it more often.";
    case "wrong_account account_changed":
      return "The store now holds another account's session. Run this again to go on as that one.";
    case "config other_holder":
    case "config unknown_holder":
      return `${error.message} If it is yours all the same, add --same-account.`;
    case "network timeout":
      return "The service did not answer in time. Check the connection, or raise --timeout.";
    case "config webhook_url":
      return "--webhook, or SNAPCAP_WEBHOOK_URL, must be a URL that starts with https:// or http://.";
    case "config webhook_secret":
      return error.message.replace("webhook.secret:", "SNAPCAP_WEBHOOK_SECRET");
    case "config no_conversation":
      return `You have no such conversation, or have deleted it. Take an id from ${list}.`;
  }
  if (error.code === "sign_in_required") return `${error.message} ${howToSignIn()}`;
  if (error.code === "rpc" && "failed" in error && Array.isArray(error.failed)) {
    const more = error.failed.length > 1 ? ` and ${error.failed.length - 1} more` : "";
    const cause = `The service could not read conversation ${error.failed[0]}${more}.`;
    return `${cause} Try again later, if ${list} still has it.`;
  }
  return undefined;
}

/** A store's URL in the wrong place, after a mistyped flag say, would be quoted with its password. */
function withoutPasswords(text: string): string {
  return text.replace(/(:\/\/)\S*@/g, "$1***@").replace(/(password=)[^\s&'"]+/gi, "$1***");
}
