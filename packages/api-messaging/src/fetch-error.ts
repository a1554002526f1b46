import { isSnapcapError, SnapcapError } from "@snapcap/core";
import type { RawEncryptedMessage } from "./records.ts";

const MAX_NAMED = 3;

/** An `rpc` error: some conversations could not be read. It carries what the others gave. */
export class FetchMessagesError extends SnapcapError {
  /** The ids of the conversations that could not be read. */
  readonly failed: string[];
  readonly #messages: RawEncryptedMessage[];

  constructor(failed: string[], messages: RawEncryptedMessage[], cause?: unknown) {
    const more = failed.length > MAX_NAMED ? ` and ${failed.length - MAX_NAMED} more` : "";
    const { status, grpcStatus } = isSnapcapError(cause) ? cause : {};
    super(
      "rpc",
      `The service could not read conversation ${failed.slice(0, MAX_NAMED).join(", ")}${more}. ` +
        "Try again later, if listConversations() still has it.",
      { cause, status, grpcStatus },
    );
    this.failed = failed;
    this.#messages = messages;
  }

  /** The other conversations' messages. They do not show when the error is printed or copied. */
  get messages(): RawEncryptedMessage[] {
    return this.#messages;
  }
}
