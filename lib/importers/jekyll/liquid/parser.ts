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
import { countLineBreaks } from "../../../source/lines.ts";
import { shorten } from "../../../source/values.ts";
import { madeReadable, withBraces } from "./lenient.ts";
import { shortcodeFor } from "./shortcodes.ts";

const BLOCKS = new Set(["if", "unless", "case", "for", "tablerow", "capture", "comment", "raw", "highlight"]);
const BRANCH = /^(?:else|elsif|when)$/;

/** `file` is that of an include. A line is found only if the fault is new, as that is slow. */
export type Report = (place: { file?: string; line: () => number }, message: string) => void;

const placeOf = (token: Token): Parameters<Report>[0] => ({
  file: token.file,
  line: () => token.getPosition()[0] ?? 1,
});

export function shownAsText(written: string, reason: string): string {
  return `${shorten(withBraces(written))} is shown as text, as Liquid cannot run it: ${shorten(reason)}. Correct it, or put it between {% raw %} and {% endraw %}.`;
}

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
    const readable = madeReadable(text, (offset, written, reason) =>
      this.#report(
        { file, line: () => countLineBreaks(text.slice(0, offset)) + 1 },
        shownAsText(written, reason),
      ),
    );
    return super.parse(readable, file);
  }

  override parseToken(token: TopLevelToken, rest: TopLevelToken[]): ReturnType<Parser["parseToken"]> {
    const asText = (text: string): ReturnType<Parser["parseToken"]> =>
      ({ token, render: () => text }) as never;
    if (TypeGuards.isHTMLToken(token)) return super.parseToken(token, rest);
    if (isBaseUrlOfLink(token, rest)) {
      if (rest[0]?.getText() === "/") rest.shift();
      return asText("");
    }
    const name = TypeGuards.isTagToken(token) ? token.name : "";
    if (TypeGuards.isTagToken(token) && !Object.hasOwn(this.#liquid.tags, name)) {
      if (!BRANCH.test(name) && !BLOCKS.has(name.replace(/^end/, "")))
        return asText(shortcodeFor(name, token.args));
      return asText(this.#fault(token, "it has no matching opening tag"));
    }
    const before = BLOCKS.has(name) ? [...rest] : undefined;
    try {
      const template = super.parseToken(token, rest);
      if (name === "" || name === "assign") this.#checkFilters(token);
      return this.#guarded(template);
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
    this.#report(placeOf(token), shownAsText(token.getText(), reason));
    return token.getText();
  }

  /** As in Jekyll, an unknown filter passes its value on. */
  #checkFilters(token: Token): void {
    const code = token.getText().replace(/"[^"]*"|'[^']*'/g, "");
    for (const [, name = ""] of code.matchAll(/(?<!\|)\|\s*([a-z_]\w*)/gi)) {
      const message = `the Liquid filter "${name}" is unknown, so it changes nothing. Remove it.`;
      if (!Object.hasOwn(this.#liquid.filters, name)) this.#report(placeOf(token), message);
    }
  }
}

/** Before Jekyll 4, `link` and `post_url` left out the base URL, so authors wrote it before them. */
function isBaseUrlOfLink(token: Token, [first, second]: Token[]): boolean {
  const next = first?.getText() === "/" ? second : first;
  const isLink =
    next !== undefined && TypeGuards.isTagToken(next) && ["link", "post_url"].includes(next.name);
  return isLink && /^\{\{-?\s*site\.baseurl\s*-?\}\}$/.test(token.getText());
}

function reasonOf(thrown: unknown): string {
  const { message } = (LiquidError.is(thrown) && thrown.originalError) || (thrown as Error);
  return message.replace(/, (?:file|line):.*/s, "");
}
