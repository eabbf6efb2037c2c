import fc from "fast-check";
import { VOIDS } from "../../lib/html/elements.ts";
import { rewriteReferences } from "../../lib/html/references.ts";
import { summarizeHtml } from "../../lib/html/summary.ts";
import { htmlToText } from "../../lib/html/text.ts";
import { truncateHtml } from "../../lib/html/truncate.ts";
import { graphemesOf, holds, textFrom } from "../text/property.ts";

const html = textFrom(
  'word¦a b¦ ¦\n¦語¦🇫🇷¦&amp;¦&nbsp;¦&¦<¦>¦"¦<p>¦</p>¦<b>¦</b>¦<h2>¦<li>¦<div>¦</div>¦<br>¦<td>¦<pre>¦<svg><path/></svg>¦<i hidden>¦<a href="a">¦</a>¦<img src=a ¦<script>¦</script>¦<!--¦<!--more-->',
);

/** Checked without the parser under test, which forgives anything. */
function isWellFormed(text) {
  const open = [];
  const rest = text
    .replace(/<script>[^]*?<\/script>/g, "")
    .replace(/<(\/?)([^\s<>]+)(?: [^\s<>"=]+="[^<>"]*")*>/g, (tag, slash, name) => {
      if (slash) return open.pop() === name ? "" : tag;
      if (!VOIDS.has(name)) open.push(name);
      return "";
    });
  return open.length === 0 && !/[<>]|&(?!\w+;)/.test(rest);
}

holds("truncated HTML is well-formed and within its length", [html, fc.nat(20)], (text, length) => {
  const cut = truncateHtml(text, length);
  return isWellFormed(cut) && graphemesOf(htmlToText(cut)).length <= length;
});

holds("a summary is well-formed", [html], (text) => isWellFormed(summarizeHtml(text).html));

holds("rewriting each URL as itself changes no byte", [html], (text) => {
  return rewriteReferences(text, ({ url }) => ({ url })) === text;
});
