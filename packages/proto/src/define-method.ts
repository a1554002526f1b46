import {
  create,
  type DescMessage,
  type DescMethod,
  fromBinary,
  type MessageInitShape,
  type MessageShape,
  toBinary,
} from "@bufbuild/protobuf";
import type { RpcMethod } from "@snapcap/core";
import { assertFewRecords } from "./record-count.ts";

/** One call of the service, with the descriptors of its two messages. */
export interface ProtoMethod<Input extends DescMessage, Output extends DescMessage>
  extends RpcMethod<MessageInitShape<Input>, MessageShape<Output>> {
  /** The request's descriptor. */
  readonly input: Input;
  /** The reply's descriptor. */
  readonly output: Output;
}

// Real replies hold many more fields than we read; keeping them would only cost memory.
const SKIP_UNKNOWN = { readUnknownFields: false };

export function defineMethod<Input extends DescMessage, Output extends DescMessage>(
  call: Omit<ProtoMethod<Input, Output>, "encode" | "decode">,
): ProtoMethod<Input, Output> {
  const { input, output } = call;
  return {
    ...call,
    encode: (request) => toBinary(input, create(input, request)),
    decode: (bytes) => {
      // Bytes fields are views of the input, and must not turn out to be Buffers.
      const plain = new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength);
      assertFewRecords(output, plain);
      return fromBinary(output, plain, SKIP_UNKNOWN);
    },
  };
}

/** The call that a generated method's descriptor stands for. */
export type MethodOf<Method extends Pick<DescMethod, "input" | "output">> = ProtoMethod<
  Method["input"],
  Method["output"]
>;

export function grpcMethod<Method extends Pick<DescMethod, "parent" | "name" | "input" | "output">>(
  { parent, name, input, output }: Method,
  kind: "read" | "mutation",
): MethodOf<Method> {
  const path = `/${parent.typeName}/${name}`;
  return defineMethod({ path, protocol: "grpc-web", kind, input, output });
}
