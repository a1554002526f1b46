import { CommanderError } from "commander";

/** The exit codes, which are those of `gh`. */
export const Exit = { ok: 0, failure: 1, usage: 2, signIn: 4 } as const;

/** How to get a session, for the end of a message. */
export const HOW_TO_SIGN_IN = "Run `snapcap login`, or `snapcap session import <file>`.";

/** Ends the command with an exit code, and with one line on stderr if it has a message. */
export class Stop extends Error {
  readonly exitCode: number;

  constructor(exitCode: number, message = "") {
    super(message);
    this.exitCode = exitCode;
  }
}

/** The exit code of anything thrown, and its message as one line that is safe to show. */
export async function describeFailure(
  error: unknown,
): Promise<{ exitCode: number; message: string }> {
  if (error instanceof CommanderError && /^commander\.(help|version)/.test(error.code)) {
    return { exitCode: error.exitCode === 0 ? Exit.ok : Exit.usage, message: "" };
  }
  const { escapeControls, isSnapcapError } = await import("@snapcap/core");
  const line = (exitCode: number, text: string) => ({
    exitCode,
    message: escapeControls(withoutPasswords(text)),
  });
  if (error instanceof Stop) return line(error.exitCode, error.message);
  if (error instanceof CommanderError) return line(Exit.usage, error.message);
  if (isSnapcapError(error, "sign_in_required")) {
    return line(Exit.signIn, `${error.message} Or run \`snapcap login\`.`);
  }
  if (isSnapcapError(error)) {
    return line(error.code === "config" ? Exit.usage : Exit.failure, inOurTerms(error.message));
  }
  const cause = error instanceof Error ? error.message : String(error);
  return line(Exit.failure, `Unexpected: ${cause}. Please report it, with \`snapcap doctor\`.`);
}

/** The SDK's messages name its own options and methods. */
export function inOurTerms(message: string): string {
  return message
    .replace(/^(options\.)?consumer\b/, "--consumer")
    .replace("logout(true)", "`snapcap logout --force`")
    .replace("a conversationId", "an id")
    .replace("listConversations()", "`snapcap conversations list`")
    .replace("Call authenticate()", "Run this again")
    .replace("Give the contents (not the path) of", "Give");
}

/** A store's URL in the wrong place, after a mistyped flag say, would be quoted with its password. */
function withoutPasswords(text: string): string {
  return text.replace(/(:\/\/)\S*@/g, "$1***@").replace(/(password=)[^\s&'"]+/gi, "$1***");
}

/** A system error's code, such as `ENOENT`. */
export function systemCode(error: unknown): string | undefined {
  const code = (error as { code?: unknown } | undefined)?.code;
  return typeof code === "string" ? code : undefined;
}
