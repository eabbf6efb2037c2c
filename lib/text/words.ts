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

/** A word is a run of text between spaces that holds a letter or a digit. */
export function countWords(text: string): WordCounts {
  let words = 0;
  let characters = 0;
  let unspaced = 0;
  let inWord = false;
  for (let index = 0; index < text.length; index++) {
    const code = text.codePointAt(index) ?? 0;
    let isLetter = false;
    if (code <= 0x20) inWord = false;
    else if (code < 0x80) isLetter = isAsciiLetterOrDigit(code);
    else if (standsAt(CJK, text, index)) {
      characters++;
      inWord = false;
    } else if (standsAt(UNSPACED, text, index)) unspaced++;
    else if (standsAt(LETTER, text, index)) isLetter = true;
    else if (standsAt(GAP, text, index)) inWord = false;

    if (isLetter && !inWord) {
      words++;
      inWord = true;
    }
    if (code > 0xffff) index++;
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

function isAsciiLetterOrDigit(code: number): boolean {
  return (code >= 0x61 && code <= 0x7a) || (code >= 0x41 && code <= 0x5a) || (code >= 0x30 && code <= 0x39);
}

function standsAt(pattern: RegExp, text: string, index: number): boolean {
  pattern.lastIndex = index;
  return pattern.test(text);
}
