import { isUtf8 } from "node:buffer";
import { warning, type Problem } from "../problems.ts";
import { decodeAs, guessEncoding } from "./guess-encoding.ts";

export interface Decoded {
  /** With no byte-order mark, and with `\n` line ends. */
  text: string;
  /** UTF-8 whose lines end in LF or CRLF, as Eleventy expects. */
  isPlain: boolean;
  problems: Problem[];
}

/** UTF-32LE comes before UTF-16LE, whose mark begins its own. */
const MARKS: [hex: string, encoding: string][] = [
  ["fffe0000", "UTF-32LE"],
  ["0000feff", "UTF-32BE"],
  ["fffe", "UTF-16LE"],
  ["feff", "UTF-16BE"],
];

function markedEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString("hex", 0, 4);
  return MARKS.find(([mark]) => start.startsWith(mark))?.[1];
}

/** In UTF-16 every ASCII character has a NUL on the same side. A stray NUL in UTF-8 is not enough. */
function unmarkedUtf16(bytes: Buffer): string | undefined {
  const sample = bytes.subarray(0, 4096);
  if (!sample.includes(0)) return undefined;
  const even = sample.filter((byte, index) => byte === 0 && index % 2 === 0).length;
  const odd = sample.filter((byte, index) => byte === 0 && index % 2 === 1).length;
  const needed = isUtf8(bytes) ? sample.length / 5 : sample.length / 200;
  if (Math.abs(even - odd) < Math.max(2, needed, Math.min(even, odd))) return undefined;
  return odd > even ? "UTF-16LE" : "UTF-16BE";
}

function tidy(text: string): string {
  const unmarked = text.startsWith("\uFEFF") ? text.replace(/^\uFEFF+/, "") : text;
  return unmarked.includes("\r") ? unmarked.replace(/\r\n?/g, "\n") : unmarked;
}

export function fromUtf8(text: string): Decoded {
  return { text: tidy(text), isPlain: !/^[^\r\n]*\r(?!\n)/.test(text), problems: [] };
}

export function decode(input: Uint8Array, file: string): Decoded {
  const bytes = Buffer.from(input.buffer, input.byteOffset, input.byteLength);
  const marked = markedEncoding(bytes);
  if (marked) return { text: tidy(decodeAs(bytes, marked)), isPlain: false, problems: [] };

  const utf16 = unmarkedUtf16(bytes);
  if (!utf16 && isUtf8(bytes)) return fromUtf8(bytes.toString());

  const encoding = utf16 ?? guessEncoding(bytes);
  const text = tidy(decodeAs(bytes, encoding));
  const message =
    encoding === "UTF-8"
      ? 'the file has bytes that are not UTF-8, and they are shown as "\uFFFD". Retype them and save it as UTF-8.'
      : `the file is not UTF-8, and was read as ${encoding}, which is a guess. Save it as UTF-8.`;
  return { text, isPlain: false, problems: [warning("encoding", { file }, message)] };
}
