import test from "ava";
import { outlineOf } from "../../lib/html/outline.ts";
import { createParser } from "../../lib/markdown/parser.ts";

const DEFAULTS = {
  highlight: true,
  mermaid: true,
  wikilinks: true,
  math: false,
  sanitize: false,
  templates: false,
};
const WORDS = { contents: "Contents", "callout.tip": "Astuce" };

export function parse(markdown, { amendments, source = "a.md", data, ...settings } = {}) {
  const parser = createParser({ ...DEFAULTS, ...settings }, amendments);
  const html = parser.parse(markdown, { source, file: source, data, word: (key) => WORDS[key] });
  return { html, toc: outlineOf(html) };
}

/** Each row is Markdown, then its HTML less the line breaks beside tags, or a pattern for it. */
export function rendersAs(topic, rows, settings) {
  for (const [markdown, expected] of rows) {
    test(`${topic}: ${JSON.stringify(markdown)}`, (t) => {
      const html = parse(markdown, settings).html.replace(/(?<=>)\n|\n(?=<(?!\/code|\/pre))/g, "");
      if (expected instanceof RegExp) t.regex(html, expected);
      else t.is(html, expected);
    });
  }
}
