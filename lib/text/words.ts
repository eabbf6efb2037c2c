export interface WordCounts {
  words: number;
  /** Chinese, Japanese and Korean characters, which are in no word. */
  characters: number;
}

const WORDS_A_MINUTE = 200;
const CHARACTERS_A_MINUTE = 500;
/** Thai and its neighbours put no spaces between words, so these are estimated. */
const UNSPACED_WORD_LENGTH = 5;

const CJK = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}ー]/uy;
const UNSPACED = /[\p{Script=Thai}\p{Script=Lao}\p{Script=Khmer}\p{Script=Myanmar}\p{Script=Tibetan}]/uy;
const LETTER = /[\p{L}\p{N}]/uy;
const GAP = /[\s\u3000-\u303F—，：；！？]/uy;

// What a character does to the count, as bits.
const IN_WORD = 1;
const ENDS_WORD = 2;
const CHARACTER = 4 | ENDS_WORD;
const UNSPACED_LETTER = 8;
const ASCII_KINDS = Uint8Array.from({ length: 128 }, (_, code) => kindAt(String.fromCharCode(code), 0));

/** A word is a run of text between spaces that holds a letter or a digit. */
export function countWords(text: string): WordCounts {
  let words = 0;
  let characters = 0;
  let unspaced = 0;
  let inWord = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    const kind = code < ASCII_KINDS.length ? ASCII_KINDS[code]! : kindAt(text, index);
    // Word boundaries defeat branch prediction, so bit operations are several times faster here than branches.
    words += kind & ~inWord & IN_WORD;
    inWord = (inWord | kind) & ~(kind >> 1) & IN_WORD;
    if (code < ASCII_KINDS.length) continue;
    if (kind === CHARACTER) characters++;
    else if (kind === UNSPACED_LETTER) unspaced++;
    if (text.codePointAt(index)! > 0xffff) index++;
  }
  return { words: words + Math.ceil(unspaced / UNSPACED_WORD_LENGTH), characters };
}

/** Rounded up, so only an empty text takes no time. */
export function minutesToRead({ words, characters }: WordCounts): number {
  const scaled = words * CHARACTERS_A_MINUTE + characters * WORDS_A_MINUTE;
  return Math.ceil(scaled / (WORDS_A_MINUTE * CHARACTERS_A_MINUTE));
}

/** Whether a character belongs to a script in which a line may end anywhere. */
export function needsNoSpace(character: string): boolean {
  return standsAt(CJK, character, 0) || standsAt(UNSPACED, character, 0);
}

function kindAt(text: string, index: number): number {
  if (standsAt(CJK, text, index)) return CHARACTER;
  if (standsAt(UNSPACED, text, index)) return UNSPACED_LETTER;
  if (standsAt(LETTER, text, index)) return IN_WORD;
  return text.charCodeAt(index) <= 0x20 || standsAt(GAP, text, index) ? ENDS_WORD : 0;
}

function standsAt(pattern: RegExp, text: string, index: number): boolean {
  pattern.lastIndex = index;
  return pattern.test(text);
}
