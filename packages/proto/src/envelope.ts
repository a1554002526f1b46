import { type DescMessage, fromBinary, type MessageShape } from "@bufbuild/protobuf";
import {
  ContentsSchema,
  type Encryption,
  EnvelopeKind,
  EnvelopeSchema,
} from "./gen/messagingcoreservice/envelope_pb.ts";

/** What a message holds, such as `chat` or `snap`. */
export type MessageKind = Lowercase<keyof typeof EnvelopeKind> | "unknown";

/** What can be told from an envelope without a key. */
export interface EnvelopeInfo {
  /** `unknown` for a kind that we have no name for, and for a broken envelope. */
  kind: MessageKind;
  /** `unknown` for a method that we have no number for, and for a missing or broken envelope. */
  encryption: "none" | "known" | "unknown";
  /** The message's text, only where `encryption` is `none` and the contents hold some. */
  text?: string;
}

const KINDS = new Map<number, MessageKind>(
  Object.entries(EnvelopeKind).map(([name, code]) => [code, name.toLowerCase() as MessageKind]),
);

/** Reads a message's `envelope` bytes. It never throws, so a broken one spoils only its message. */
export function readEnvelope(bytes: Uint8Array): EnvelopeInfo {
  const envelope = bytes.length > 0 ? tryDecode(EnvelopeSchema, bytes) : undefined;
  if (!envelope) return { kind: "unknown", encryption: "unknown" };

  const kind = KINDS.get(envelope.kind) ?? "unknown";
  const encryption = classify(envelope.encryption);
  if (encryption !== "none") return { kind, encryption };
  const text = tryDecode(ContentsSchema, envelope.contents)?.chat?.text;
  return text === undefined ? { kind, encryption } : { kind, encryption, text };
}

/** A new method arrives as an unknown field and leaves the oneof unset, which is not `none`. */
function classify(encryption: Encryption | undefined): EnvelopeInfo["encryption"] {
  const method = encryption?.method.case;
  if (method !== undefined && method !== "none") return "known";
  return encryption?.$unknown ? "unknown" : "none";
}

function tryDecode<Schema extends DescMessage>(
  schema: Schema,
  bytes: Uint8Array,
): MessageShape<Schema> | undefined {
  try {
    return fromBinary(schema, bytes);
  } catch {
    return undefined;
  }
}
