export const ID = "00112233-4455-4677-8899-aabbccddeeff";

/** Spaces may set the fields apart. */
export const bytes = (text: string) => new Uint8Array(Buffer.from(text.replaceAll(" ", ""), "hex"));
export const hex = (value: Uint8Array) => Buffer.from(value).toString("hex");
