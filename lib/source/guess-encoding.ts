import { createRequire } from "node:module";
import type * as Chardet from "chardet";
import type Iconv from "iconv-lite";

// Nearly every file is UTF-8, so the tables of other encodings load on first use.
const require = createRequire(import.meta.url);
const iconv = (): typeof Iconv => require("iconv-lite") as typeof Iconv;
const chardet = (): typeof Chardet => require("chardet") as typeof Chardet;

const SAMPLE_BYTES = 32_768;
const WESTERN = "Windows-1252";
const OTHER_LATIN = /^(?:ISO-8859-[29]|windows-125[04])$/;
/** Below this, chardet's best match is little more than the first in its list. */
const CONFIDENT = 30;

export function decodeAs(bytes: Buffer, encoding: string): string {
  return iconv().decode(bytes, encoding);
}

function count(text: string, pattern: RegExp): number {
  return text.length - text.replace(pattern, "").length;
}

/** The lines that are not plain ASCII, as Latin-1. ASCII keys and code would dominate the sample. */
function sampleOf(bytes: Buffer): string {
  const lines = bytes.toString("latin1").split("\n");
  const sample = lines.filter((line) => /[\x80-\xff]/.test(line)).join("\n");
  const start = Math.max(0, sample.search(/[\x80-\xff]/) - 1000);
  return sample.slice(start, start + SAMPLE_BYTES);
}

/** The sample may end in the middle of a character, so its last one does not count. */
function decodesCleanly(sample: Buffer, encoding: string): boolean {
  if (!iconv().encodingExists(encoding)) return false;
  const text = decodeAs(sample, encoding);
  return !/[\uFFFD\uE000-\uF8FF\x80-\x9f]/.test(sample.length < SAMPLE_BYTES ? text : text.slice(0, -1));
}

function isDamagedUtf8(sample: Buffer): boolean {
  const text = sample.toString();
  const damaged = count(text, /\uFFFD/g);
  return text.startsWith("\uFEFF") || count(text, /[\x80-\uFFFC]/g) > damaged * 2;
}

function hasKana(sample: Buffer, encoding: string): boolean {
  const text = decodeAs(sample, encoding);
  return decodesCleanly(sample, encoding) && count(text, /[ぁ-ヶ]/g) * 5 > count(text, /[\x80-\uFFFF]/g);
}

/** Accents and curly quotes come singly or touch ASCII letters; other scripts come in runs. */
function looksLatin(sample: string): boolean {
  const high = count(sample, /[\x80-\xff]/g);
  const inLongRuns = count(sample, /[\x80-\xff]{4,}/g);
  const inLoneRuns = count(sample, /(?<![A-Za-z\x80-\xff])[\x80-\xff]{2,3}(?![A-Za-z\x80-\xff])/g);
  return (inLongRuns + inLoneRuns) * 3 < high;
}

/** For bytes that are not valid UTF-8. chardet alone misjudges short texts, so plain signs come first. */
export function guessEncoding(bytes: Buffer): string {
  const latin1 = sampleOf(bytes);
  const sample = Buffer.from(latin1, "latin1");
  if (isDamagedUtf8(sample)) return "UTF-8";
  const japanese = ["Shift_JIS", "EUC-JP"].find((encoding) => hasKana(sample, encoding));
  if (japanese) return japanese;

  const matches = chardet()
    .analyse(sample)
    .filter(({ name }) => !name.startsWith("UTF") && decodesCleanly(sample, name));
  const likely = matches.filter(({ confidence }) => confidence >= CONFIDENT).map(({ name }) => name);
  if (looksLatin(latin1) && decodesCleanly(sample, WESTERN)) {
    const best = likely[0] ?? WESTERN;
    return OTHER_LATIN.test(best) && count(latin1, /[\x80-\xff]/g) > 20 ? best : WESTERN;
  }

  // Common Chinese characters use no byte below 0xA1, and common Japanese ones begin with such a byte.
  const fallbacks = /[\x81-\x9f]/.test(latin1) ? ["Shift_JIS", "GBK"] : ["GBK", "Big5", "Shift_JIS"];
  const candidates = [
    ...likely.filter((name) => !/^(?:ISO-8859-[129]|windows-125[024])$/.test(name)),
    ...fallbacks,
    ...matches.map(({ name }) => name),
  ];
  return candidates.find((encoding) => decodesCleanly(sample, encoding)) ?? WESTERN;
}
