import { createCipheriv, randomBytes } from "node:crypto";
import { types } from "node:util";
import { create, toBinary } from "@bufbuild/protobuf";
import { WireType } from "@bufbuild/protobuf/wire";
import { parseOptions } from "@snapcap/core/internal";
import {
  ContentsSchema,
  type Encryption,
  EncryptionSchema,
  type Envelope,
  EnvelopeKind,
  EnvelopeSchema,
  type MessageKind,
} from "@snapcap/proto";
import * as z from "zod";

/** A message in full detail. With no field it is an empty chat in the clear. */
export interface MessageSpec {
  /** With `encrypted` it stays readable in the bytes, so that tests catch a client that shows it. */
  text?: string;
  /** A name, or any number on the wire. Default `chat`. */
  kind?: Exclude<MessageKind, "unknown"> | number;
  /** `true`, or the method's field number: 2 to 6 are known, and higher ones are not. */
  encrypted?: boolean | number;
  /** Really encrypts it, as kind 6, which carries its own key. It takes the place of `encrypted`. */
  ownKey?: boolean;
  /** The envelope's bytes, sent as they are, in place of the fields above. */
  envelope?: Uint8Array;
  /** Default: one more than the conversation's last, starting from 1. */
  id?: bigint;
  /** Milliseconds since 1970. Default: now. */
  sentAt?: bigint;
}

const NO_ENCRYPTION = 1;
const SOME_ENCRYPTION = 2;
const KINDS = new Map(
  Object.entries(EnvelopeKind).map(([name, code]) => [name.toLowerCase(), code]),
);

/** An id, time or version, small enough to be incremented without overflowing 64 bits. */
export const counter: z.ZodType<bigint> = z
  .bigint()
  .min(0n)
  .max(2n ** 63n - 2n ** 32n);

const schema = z.strictObject({
  text: z.string().default(""),
  kind: z
    .union([z.enum([...KINDS.keys()]).transform((name) => KINDS.get(name)), z.int32()])
    .default(EnvelopeKind.CHAT),
  encrypted: z.union([z.boolean(), z.int().min(2).max(1000)]).default(false),
  ownKey: z.boolean().default(false),
  envelope: z.custom<Uint8Array>(types.isUint8Array, "must be a Uint8Array").optional(),
  id: counter.optional(),
  sentAt: counter.optional(),
});

export function parseMessage(
  spec: MessageSpec,
): Record<"id" | "sentAt", bigint | undefined> & { envelope: Uint8Array } {
  const { envelope, id, sentAt, ...parts } = parseOptions(schema, spec, "message");
  if (envelope) return { envelope: new Uint8Array(envelope), id, sentAt };

  const { text, kind, encrypted, ownKey } = parts;
  const contents = toBinary(ContentsSchema, create(ContentsSchema, { chat: { text } }));
  const body = ownKey ? seal(contents) : { encryption: emptyMethod(encrypted), contents };
  const built = create(EnvelopeSchema, { kind: kind as EnvelopeKind, ...body });
  return { envelope: toBinary(EnvelopeSchema, built), id, sentAt };
}

/** Written by number, since a test may ask for a method that our schema lacks. */
function emptyMethod(encrypted: boolean | number): Encryption {
  const no = encrypted === true ? SOME_ENCRYPTION : encrypted || NO_ENCRYPTION;
  const encryption = create(EncryptionSchema);
  encryption.$unknown = [{ no, wireType: WireType.LengthDelimited, data: Uint8Array.of(0) }];
  return encryption;
}

function seal(clear: Uint8Array): Pick<Envelope, "encryption" | "contents"> {
  const [key, iv] = [randomBytes(16), randomBytes(12)];
  const cipher = createCipheriv("aes-128-gcm", key, iv);
  return {
    encryption: create(EncryptionSchema, { method: { case: "kind6", value: { iv, key } } }),
    contents: Buffer.concat([cipher.update(clear), cipher.final(), cipher.getAuthTag()]),
  };
}
