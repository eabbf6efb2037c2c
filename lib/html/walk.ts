import { Parser } from "htmlparser2";

export type Attributes = Record<string, string>;

export interface Visitor {
  open(name: string, attributes: Attributes): void;
  /** Called once for each `open`, innermost first, also where the HTML leaves the tag out. */
  close: () => void;
  /** A run of text may come in several pieces. */
  text: (text: string) => void;
  comment?(text: string): void;
  /** Ends the walk at once when it turns true. */
  isDone?(): boolean;
}

/** The parser's time for each tag grows with its depth. Browsers flatten deep nesting too. */
const MAX_DEPTH = 256;

export class ShallowParser extends Parser {
  readonly openNames: string[] = [];
  html = "";

  override onopentagname(start: number, end: number): void {
    if (this.openNames.length < MAX_DEPTH + Number(this.#isRawText(start, end)))
      super.onopentagname(start, end);
  }

  /** Without its tags, a script would be shown as text. */
  #isRawText(start: number, end: number): boolean {
    return this.openNames.length === MAX_DEPTH && /^(?:script|style)$/i.test(this.html.slice(start, end));
  }
}

/** Visits HTML from its start, with entities decoded. */
export function walkHtml(html: string, visitor: Visitor): void {
  let stopped = false;
  const stopIfDone = (): void => {
    stopped = visitor.isDone?.() ?? false;
    if (stopped) parser.pause();
  };
  const parser: ShallowParser = new ShallowParser({
    onopentag(name, attributes) {
      if (stopped) return;
      parser.openNames.push(name);
      visitor.open(name, attributes);
    },
    onclosetag(name) {
      // A tag that the end of the input cuts short is closed without having been opened.
      if (stopped || parser.openNames.at(-1) !== name) return;
      parser.openNames.pop();
      visitor.close();
      stopIfDone();
    },
    ontext(text) {
      if (stopped) return;
      visitor.text(text);
      stopIfDone();
    },
    oncomment(text) {
      if (stopped) return;
      visitor.comment?.(text);
      stopIfDone();
    },
  });
  parser.html = html;
  parser.end(html);
}
