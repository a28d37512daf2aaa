export interface Encoding {
  readonly name: string;
  decode(bytes: Buffer): string;
  encode(text: string): Buffer;
}

/** The compiler knows an encoding by its byte-order mark alone, and leaves the mark out of the text. */
export function encodingOf(bytes: Buffer): Encoding {
  const opensWith = (...mark: number[]): boolean => mark.every((byte, index) => bytes[index] === byte);
  if (opensWith(0xfe, 0xff)) return UTF_16_BE;
  if (opensWith(0xff, 0xfe)) return UTF_16_LE;
  return opensWith(0xef, 0xbb, 0xbf) ? UTF_8_WITH_MARK : UTF_8;
}

const UTF_8: Encoding = {
  name: "UTF-8",
  decode: (bytes) => bytes.toString(),
  encode: (text) => Buffer.from(text),
};

const UTF_8_WITH_MARK: Encoding = {
  name: "UTF-8",
  decode: (bytes) => bytes.toString("utf8", 3),
  encode: (text) => Buffer.from(`\uFEFF${text}`),
};

const UTF_16_LE: Encoding = {
  name: "UTF-16",
  decode: (bytes) => bytes.toString("utf16le", 2),
  encode: (text) => Buffer.from(`\uFEFF${text}`, "utf16le"),
};

const UTF_16_BE: Encoding = {
  name: "UTF-16",
  // Swapping takes whole pairs, and works in place.
  decode: (bytes) => UTF_16_LE.decode(Buffer.from(bytes.subarray(0, bytes.length & ~1)).swap16()),
  encode: (text) => UTF_16_LE.encode(text).swap16(),
};
