/** A key where it is written. Lines count from 0, at the start of the front matter's text. */
export interface WrittenKey {
  name: string;
  line: number;
  topLevel: boolean;
  /** The line of the same key, earlier in the same mapping. */
  repeats?: number;
}

export interface Parsed {
  value: unknown;
  /** The value with `1.10` and `007` as their text, where there are any. */
  asWritten?: unknown;
  /** False where the parser knows that no key is repeated. */
  mayRepeat: boolean;
}

export interface Fault {
  reason: string;
  line: number;
  tooDeep?: boolean;
}

/** One language of front matter. */
export interface Format {
  name: string;
  parse: (text: string) => Parsed | Fault;
  /** Only for text that parses. */
  keys: (text: string) => WrittenKey[];
  /** How to fix a line that does not parse. */
  advise: (line: string) => string;
}

export function isLossyNumber(written: string): boolean {
  return String(Number(written)) !== written;
}
