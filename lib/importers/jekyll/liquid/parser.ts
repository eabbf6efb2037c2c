import {
  LiquidError,
  Parser,
  TypeGuards,
  type Context,
  type Emitter,
  type Liquid,
  type Template,
  type Token,
  type TopLevelToken,
} from "liquidjs";
import { finderIn } from "../../../source/ranges.ts";
import { END_RAW } from "../../../source/tags/syntax.ts";
import { shortcodeFor } from "./shortcodes.ts";

/** Stands for a brace that Liquid must not read. Unicode keeps this code point for such use. */
const BRACE = "\uFDD0";
const BLOCKS = new Set(["if", "unless", "case", "for", "tablerow", "capture", "comment", "raw", "highlight"]);
const BRANCH = /^(?:else|elsif|when)$/;

export const withBraces = (text: string): string => text.replaceAll(BRACE, "{");
export const lineOf = (token: Token): number => token.getPosition()[0] ?? 1;

export type Report = (place: { file?: string; line: () => number }, written: string, reason: string) => void;

/** A parser that reports a faulty tag, shows it as text, and goes on. An unknown tag becomes a shortcode. */
export class TolerantParser extends Parser {
  readonly #liquid: Liquid;
  readonly #report: Report;

  constructor(liquid: Liquid, report: Report) {
    super(liquid);
    this.#liquid = liquid;
    this.#report = report;
  }

  override parse(text: string, file?: string): Template[] {
    // Before Jekyll 4 these two tags left out the base URL, so authors wrote it before them.
    const linked = text.replace(/\{\{-? *site\.baseurl *-?\}\}\/?(?=\{%-? *(?:link|post_url) )/g, "");
    return super.parse(this.#hideStrayBraces(linked, file), file);
  }

  override parseToken(token: TopLevelToken, rest: TopLevelToken[]): ReturnType<Parser["parseToken"]> {
    const asText = (text: string): ReturnType<Parser["parseToken"]> =>
      ({ token, render: () => text }) as never;
    if (TypeGuards.isHTMLToken(token)) return super.parseToken(token, rest);
    const name = TypeGuards.isTagToken(token) ? token.name : "";
    if (TypeGuards.isTagToken(token) && !Object.hasOwn(this.#liquid.tags, name)) {
      if (!BRANCH.test(name) && !BLOCKS.has(name.replace(/^end/, "")))
        return asText(shortcodeFor(name, token.args));
      return asText(this.#fault(token, "it belongs to no open tag"));
    }
    const before = BLOCKS.has(name) ? [...rest] : undefined;
    try {
      return this.#guarded(super.parseToken(token, rest));
    } catch (thrown) {
      // The block's content is parsed again, without it.
      if (before) Object.assign(rest, before);
      return asText(this.#fault(token, reasonOf(thrown)));
    }
  }

  #guarded<Parsed extends Template>(template: Parsed): Parsed {
    const render = template.render.bind(template);
    const fault = (thrown: unknown): string => this.#fault(template.token, reasonOf(thrown));
    template.render = function* (context: Context, emitter: Emitter): Generator<unknown, unknown> {
      try {
        return yield render(context, emitter);
      } catch (thrown) {
        return fault(thrown);
      }
    };
    return template;
  }

  #fault(token: Token, reason: string): string {
    this.#report({ file: token.file, line: () => lineOf(token) }, token.getText(), reason);
    return token.getText();
  }

  /** LiquidJS gives up on a whole text over one unclosed tag. Almanac's own shortcodes are hidden from it too. */
  #hideStrayBraces(text: string, file: string | undefined): string {
    const find = finderIn(text);
    let next = 0;
    return text.replace(/\{(?=[{%])/g, (brace, start: number) => {
      if (start < next) return brace;
      const isTag = text[start + 1] === "%";
      const end = find(isTag ? TAG_END : OUTPUT_END, start + 2)?.end;
      const written = text.slice(start, end ?? start + 2);
      const isRaw = /^\{%-?\s*raw\s*-?%\}$/.test(written);
      const whole = isRaw ? find(END_RAW, start)?.end : end;
      if (whole && (isTag ? NAMED_TAG : PLAIN_OUTPUT).test(written)) {
        next = whole;
        return brace;
      }
      if (!/^\{\{[<%]/.test(text.slice(start, start + 3)) && text[start - 1] !== "{") {
        const line = (): number => text.slice(0, start).split("\n").length;
        this.#report({ file, line }, written, whole ? "it is not Liquid" : "it is never closed");
      }
      return BRACE;
    });
  }
}

const TAG_END = /%\}/g;
const OUTPUT_END = /\}\}/g;
const NAMED_TAG = /^\{%-?\s*[a-z_#]/i;
/** Its quotes are in pairs. */
const PLAIN_OUTPUT = /^\{\{(?![<%])(?:[^"'{]|"[^"]*"|'[^']*')*$/;

function reasonOf(thrown: unknown): string {
  const { message } = (LiquidError.is(thrown) && thrown.originalError) || (thrown as Error);
  return message.replace(/, (?:file|line):.*/s, "");
}
