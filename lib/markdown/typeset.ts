import { createRequire } from "node:module";
import type Temml from "temml";
import { escapeHtml } from "../html/escape.ts";

/** Opens each formula. Sites have styles for KaTeX's class names. */
export const FORMULA = '<span class="katex">';

/** A formula with a TeX annotation cannot wrap, so a long inline formula gets no annotation. */
const LONGEST_UNWRAPPED = 40;
const DEFINES = /\\(?:(?:re)?newcommand|def|let)\b/;
const NEW_COMMANDS = /\\newcommand\s*\{?(\\[a-z]+)/gi;
const LABELS_AND_NUMBERS = /<mtr\b[^>]* id="([^"]+)"|class="tml-eqn"|class="tml-tag"[^>]*>(.*?)<\/mtd>/g;
const REFERENCES = /<a href=["']#([^"']*)["'] class=["']tml-ref( tml-eqref)?["']><\/a>/g;

/** Commands of KaTeX that Temml lacks. */
const KATEX_MACROS = {
  "\\KaTeX": "\\text{Ka}\\TeX",
  "\\textcopyright": "\\text{©}",
  "\\textregistered": "\\text{®}",
  ...Object.fromEntries(
    ["blue", "gray", "green", "orange", "pink", "purple", "red"].map((name) => [
      `\\${name}`,
      `\\textcolor{${name}}{#1}`,
    ]),
  ),
};

let temml: typeof Temml | undefined;

/** Turns the TeX of one page into MathML. A formula may use the macros and labels of another. */
export class Typesetter {
  readonly #macros: Record<string, unknown> = { ...KATEX_MACROS };
  readonly #numbers = new Map<string, string>();
  #lastNumber = 0;

  /** Bad TeX is shown as it is written. */
  typeset(tex: string, displayMode: boolean, report: (message: string) => void): string {
    temml ??= createRequire(import.meta.url)("temml") as typeof Temml;
    for (const [, name = ""] of tex.matchAll(NEW_COMMANDS)) delete this.#macros[name];
    try {
      const mathml = temml.renderToString(tex, {
        displayMode,
        annotate: displayMode || tex.length <= LONGEST_UNWRAPPED,
        wrap: "tex",
        xml: true,
        throwOnError: true,
        macros: this.#macros,
      });
      if (DEFINES.test(tex)) this.#keepMacros(tex);
      this.#noteLabels(mathml);
      return `${FORMULA}${mathml}</span>`;
    } catch (thrown) {
      const reason = reasonOf(thrown);
      report(`this formula is shown as text: ${reason}. Correct its TeX, or write \\$ for a dollar sign.`);
      return `<code class="katex-error" title="${escapeHtml(reason)}">${escapeHtml(tex.trim())}</code>`;
    }
  }

  /** Temml leaves `\ref` and `\eqref` empty, for a script to fill. Call this once every formula is set. */
  fillReferences(html: string, report: (message: string) => void): string {
    // A reference alone is plain HTML. Within MathML, text shows only in an element for text.
    const asText = (text: string): string => (html.includes("<math") ? `<mtext>${text}</mtext>` : text);
    return html.replace(REFERENCES, (_, label: string, inParentheses?: string) => {
      const number = this.#numbers.get(label);
      const text = inParentheses ? `(${number ?? "??"})` : (number ?? "??");
      if (number !== undefined) return asText(`<a href="#${label}">${text}</a>`);
      report(`no numbered equation on this page has the label "${label}". Add \\label{${label}} to one.`);
      return asText(text);
    });
  }

  #keepMacros(tex: string): void {
    try {
      Object.assign(this.#macros, temml?.definePreamble(tex));
    } catch {
      // Not every formula can be read as a preamble. Its macros then stay its own.
    }
  }

  #noteLabels(mathml: string): void {
    let label: string | undefined;
    for (const [, id, tag] of mathml.matchAll(LABELS_AND_NUMBERS)) {
      if (id === undefined) {
        const number = tag?.replace(/<[^>]*>/g, "").replace(/^\((.*)\)$/, "$1") ?? String(++this.#lastNumber);
        if (label !== undefined) this.#numbers.set(label, number);
      }
      label = id;
    }
  }
}

/** Temml throws a TypeError at some unfinished input, and quotes the formula after a parse error. */
function reasonOf(thrown: unknown): string {
  if (!(thrown instanceof Error) || thrown.name !== "ParseError")
    return "it is incomplete or nested too deeply";
  return thrown.message
    .replace(/ at (?:position \d+|end of input):.*/s, "")
    .trim()
    .replace(/\.$/, "");
}
