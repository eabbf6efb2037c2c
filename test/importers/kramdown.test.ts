import test from "ava";
import { outlineOf } from "../../lib/html/outline.ts";
import { kramdownDialect } from "../../lib/importers/jekyll/kramdown/index.ts";
import { createParser } from "../../lib/markdown/parser.ts";

function render(markdown, settings) {
  const parser = createParser({ wikilinks: true }, [], (md) => kramdownDialect(md, settings));
  return parser.parse(markdown, { source: "a.md", word: () => "Contents" });
}

const compact = (html) =>
  html.replace(/(?<=>)\n|\n(?=<)/g, "").replace(/<div class="table-scroll".*?>(.*)<\/div>/, "$1");

for (const [markdown, expected, settings] of [
  ["> Gap.\n{: .tip }", '<blockquote class="tip"><p>Gap.</p></blockquote>'],
  ["{: .note #n}\nText", '<p class="note" id="n">Text</p>'],
  ["- a\n- {:.y} b\n{: .x}", '<ul class="x"><li>a</li><li class="y">b</li></ul>'],
  ['[a](/b){:target="_blank"}{:.x}', '<p><a href="/b" target="_blank" class="x">a</a></p>'],
  [`*a*{: title='"><b>'}`, '<p><em title="&quot;&gt;&lt;b&gt;">a</em></p>'],
  ["{:big: .a .b}\n\nText\n{: big}", '<p class="a b">Text</p>'],
  ['<div class="a">x</div>\n{: .b}', '<div class="a b">x</div>'],
  ["[a]: /x\n{: .c}\n\nText", "<p>Text</p>"],
  ["`{: .a}` and {:a 1}", "<p><code>{: .a}</code> and {:a 1}</p>"],
  ["~~~\na\n  ~~~\nb\n~~~\n\nc", /a\n {2}~~~\nb.*<\/pre><p>c/s, { input: "kramdown" }],
  ["~~~\na\n  ~~~\nb", /<\/pre><p>b/],
  ["- a\n^\n- b", "<ul><li>a</li></ul><ul><li>b</li></ul>"],
  ["* TOC\n{:toc}\n\n## A", /^<nav class="table-of-contents".*href="#a"/],
  ['<div class="n" markdown="1">\n**B**\n</div>', '<div class="n"><p><strong>B</strong></p></div>'],
  ['<p markdown="1">*a*</p>', "<p><em>a</em></p>"],
  ['<div markdown="1">\n*never closed*', "<div><p><em>never closed</em></p>"],
  ["<div>\n\n*a*\n\n</div>", /^<div>\n\*a\*\n<\/div>$/],
  ['{::options parse_block_html="true" /}\n\n<div>\n*a*\n</div>', "<div><p><em>a</em></p></div>"],
  ["<br>\nSee [this](/x).", '<p><br>See <a href="/x">this</a>.</p>'],
  ["<hr>\n*a*", "<hr><p><em>a</em></p>"],
  ["<!-- c --> *a*", /<p><em>a<\/em><\/p>$/],
  ["*[TLA]: Three\n\nA TLA, TLAs.", '<p>A <abbr title="Three">TLA</abbr>, TLAs.</p>'],
  ["| a | `b|c` |", "<table><tbody><tr><td>a</td><td><code>b|c</code></td></tr></tbody></table>"],
  ["| a |\n|--:|\n| b |\n|===|\n| c |", /<thead>.*right">a<.*<tbody>.*>b<.*<tfoot>.*>c</],
  ["Yes | no", "<p>Yes | no</p>"],
  ["Let $$x$$ be $5 or $6.", /^<p>Let <span class="katex">.*<\/span> be \$5 or \$6\.<\/p>$/],
  ["$$\nx\n$$", /^<p class="katex-block"/],
  ["a {::comment}b{:/}c", "<p>a c</p>"],
  ["{::comment}\nx\n\ny\n{:/comment}\nz", "<p>z</p>"],
  ["{::nomarkdown}\n*a*\n{:/}", "*a*\n"],
  ["1. a\n  - b\n    - c\n2. d", "<ol><li>a<ul><li>b<ul><li>c</li></ul></li></ul></li><li>d</li></ol>"],
  ["a\\\\\nb", "<p>a<br>b</p>"],
  ["a\nb", "<p>a<br>b</p>", { hardWrap: true }],
]) {
  test(`kramdown reads ${JSON.stringify(markdown)}`, (t) => {
    const html = compact(render(markdown, settings));
    if (expected instanceof RegExp) t.regex(html, expected);
    else t.is(html, expected);
  });
}

const HEADINGS = "## Version 1.2\n\n## Q&A\n\n## max_size\n\n## 1. Café\n\n## Q&A";

for (const [markdown, ids, settings] of [
  [HEADINGS, ["version-12", "qa", "max_size", "1-café", "qa-1"]],
  [HEADINGS, ["version-12", "qa", "maxsize", "caf", "qa-1"], { input: "kramdown" }],
  ["## A long heading\n{: #mine}\n\n## B {#own}", ["mine", "own"]],
  ["## a -- `b--c` :smile:", ["a--b--c-smile"]],
  ['<div markdown="1">\n## 1. Café\n</div>', ["caf"]],
  ["##Tight##", ["tight"], { input: "kramdown" }],
  ["## Version 1.2", ["version-1-2"], { autoIds: false }],
]) {
  test(`the ids of ${JSON.stringify(markdown)} with ${JSON.stringify(settings)}`, (t) => {
    const found = outlineOf(render(markdown, settings)).children.map(({ id }) => id);
    t.deepEqual(found, ids);
  });
}
