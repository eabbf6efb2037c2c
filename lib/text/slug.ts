import { distance } from "fastest-levenshtein";
import slugify from "slugify";
import { compareCodePoints } from "./compare.ts";
import { shortHash } from "./hash.ts";

/** File systems allow 255 bytes. This leaves room for a date, a suffix and an extension. */
const MAX_BYTES = 120;
const HASH_LENGTH = 8;
const SUFFIX_LENGTH = 6;

const PLAIN_ASCII = /^[ !"$%(-*,-~]*$/;
const PLAIN_WORD = /[a-z0-9]+/g;
const WORD = /[\p{L}\p{N}][\p{L}\p{N}\p{M}]*/gu;
const FOLDABLE = /(?![A-Za-z])[\p{Script=Latin}\p{No}\uFF01-\uFF5E]/gu;
/** These do not end a word. The zero-width space and non-joiner do, so they are spared. */
const SILENT = /['’ʼ]|(?![\u200B\u200C])\p{Default_Ignorable_Code_Point}/gu;

/** A name for a URL or a file. Latin letters are folded to ASCII, and other scripts are kept. */
export function slug(text: string): string {
  const words = PLAIN_ASCII.test(text) ? text.toLowerCase().match(PLAIN_WORD) : fold(text).match(WORD);
  return fitFileName(words?.join("-") ?? spellCodePoints(text));
}

/**
 * A slug for each name, no two alike. Of the names that want one slug, the closest keeps it. The others get a
 * suffix made from their own name, which stays the same as further names come and go.
 */
export function uniqueSlugs(names: readonly string[], reserved: readonly string[] = []): Map<string, string> {
  const claims = [...new Set(names)]
    .map((name) => claimOf(name))
    .sort((a, b) => a.remoteness - b.remoteness || compareCodePoints(a.name, b.name));
  const taken = new Set(reserved);
  const slugs = new Map<string, string>();
  const give = (name: string, free: string): void => {
    taken.add(free);
    slugs.set(name, free);
  };

  for (const { name, wanted } of claims) {
    if (!taken.has(wanted)) give(name, wanted);
  }
  for (const { name, wanted } of claims) {
    if (slugs.has(name)) continue;
    const suffixed = `${wanted || "-"}-${shortHash(name, SUFFIX_LENGTH)}`;
    let free = suffixed;
    for (let number = 2; taken.has(free); number++) free = `${suffixed}-${number}`;
    give(name, free);
  }
  return slugs;
}

function claimOf(name: string): { name: string; wanted: string; remoteness: number } {
  const wanted = slug(name);
  const spelled = name.toLowerCase().replace(/\s+/g, "-");
  return { name, wanted, remoteness: name === wanted ? -1 : distance(spelled, wanted) };
}

function fold(text: string): string {
  return text
    .replace(SILENT, "")
    .normalize("NFC")
    .replace(FOLDABLE, foldLetter)
    .toLowerCase()
    .replace(/(?<=[\p{Script=Latin}0-9])\p{M}+/gu, "")
    .replace(/(?<=[a-z])[#♯](?![a-z])/g, " sharp ")
    .replace(/(?<=[\p{L}\p{N}])\++/gu, (signs) => " plus ".repeat(signs.length))
    .replace(/(?<=[\p{L}\p{N}] ?)&(?= ?[\p{L}\p{N}])/gu, " and ")
    .normalize("NFC");
}

/** slugify knows the letters that have no accent to drop, such as `ß` and `ø`. It spells the Vietnamese `đ` "dj". */
function foldLetter(letter: string): string {
  return letter
    .normalize("NFKD")
    .toLowerCase()
    .replace("đ", "d")
    .replace(/(?![a-z])\p{Script=Latin}/gu, (base) => slugify(base, { strict: true }) || base);
}

/** For text with no letter or digit: `🎉` is `u1f389`. */
function spellCodePoints(text: string): string {
  const signs = text.normalize("NFC").replace(/\s|\uFE0F/g, "") || text;
  return Array.from(signs, (sign) => `u${sign.codePointAt(0)?.toString(16)}`).join("-");
}

function fitFileName(name: string): string {
  if (name.length * 3 <= MAX_BYTES || Buffer.byteLength(name) <= MAX_BYTES) return name;
  const { read } = new TextEncoder().encodeInto(name, new Uint8Array(MAX_BYTES - HASH_LENGTH - 1));
  return `${name.slice(0, read).replace(/-$/, "")}-${shortHash(name, HASH_LENGTH)}`;
}
