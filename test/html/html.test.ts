import { escapeHtml, stripControlCharacters } from "../../lib/html/escape.ts";
import { idsIn, outlineOf } from "../../lib/html/outline.ts";
import { referencesIn, rewriteReferences } from "../../lib/html/references.ts";
import { firstParagraph, summarizeHtml } from "../../lib/html/summary.ts";
import { htmlToText } from "../../lib/html/text.ts";
import { truncateHtml } from "../../lib/html/truncate.ts";
import { table } from "../text/table.ts";

table("escapeHtml", escapeHtml, [[`<a b="c">'&amp;`, "&lt;a b=&quot;c&quot;&gt;&#39;&amp;amp;"]]);
table("stripControlCharacters", stripControlCharacters, [["a\0\x0B\uFFFE\ud800\t\n🎉", "a\t\n🎉"]]);

table("htmlToText", htmlToText, [
  ["<p>a<b>b</b></p><p>c<br>d</p>", "ab c d"],
  ["a &amp;\n &lt;b&gt; < c", "a & <b> < c"],
  ["<script>a</script><style>b</style><!-- c --><i hidden>d</i>e", "e"],
  ["<math><mi>x</mi><annotation>x</annotation></math>", "x"],
  [`${"<i>".repeat(300)}a<script>b</script>`, "a"],
]);

table("truncateHtml", truncateHtml, [
  ["<p>The <b>quick brown</b> fox</p><p>Next</p>", 12, "<p>The <b>quick…</b></p>"],
  ["<p>a &amp; b", 5, "<p>a &amp; b</p>"],
  ["<ul><li>one<li>two<li>three</ul>", 9, "<ul><li>one</li><li>two…</li></ul>"],
  ['<img src="a"><script>1<2</script>one two', 5, '<img src="a"><script>1<2</script>one…'],
  ["日本<b>語の文章</b>", 4, " →", "日本 →"],
  ["<svg><path/></svg>", 5, "<svg><path></path></svg>"],
  ["<p>one</p>", 0, ""],
]);

const LONG = "word ".repeat(60);
table("summarizeHtml", (...args) => Object.values(summarizeHtml(...args)), [
  ["<p>a</p><!--more--><p>b</p>", { summary: "<b>s", description: "d" }, ["<p><b>s</b></p>", true]],
  ["<p>a</p><!-- more --><p>b</p>", { description: "d" }, ["<p>a</p>", true]],
  ["<p>a</p>", { description: "<d>" }, ["<p>&lt;d&gt;</p>", true]],
  ["<p>a <em>b<!--more-->c</em></p>", ["<p>a <em>b</em></p>", true]],
  ["<p>a</p><!--more-->", ["<p>a</p>", false]],
  ["<p>a</p><script><!--more--></script>", ["<p>a</p>", false]],
  ['<h2 id="a"><a href="#a">A</a></h2><p>b</p><!--more-->c', ["<p>A</p>\n<p>b</p>", true]],
  ['<h1>A</h1><p><img src="b"></p><blockquote><p>c</p></blockquote><p>d</p>', ["<p>d</p>", true]],
  ['<div class="callout"><p>a</p></div><p>{{ b }}</p><p>c</p>', ["<p>c</p>", true]],
  ['<p>a<sup class="footnote-ref"><a href="#b">[1]</a></sup></p>', ["<p>a</p>", true]],
  ['<p>a</p><img src="b">', ["<p>a</p>", true]],
  [`<p>${LONG}</p>`, [`<p>${LONG.slice(0, 199)}…</p>`, true]],
  ["<h1>A</h1><ul><li>b</li><li>c</li></ul>", ["<p>b c</p>", true]],
  ["", ["", false]],
]);
table("firstParagraph", firstParagraph, [
  [`<h1>A</h1><p>${LONG}`, `<p>${LONG.trim()}</p>`],
  ["<h1>A</h1>", ""],
]);

table("outlineOf", (html) => outlineOf(html).children.map(({ id, title }) => [id, title]), [
  ["<H2 class=a ID='b&amp;c'>d\n<i>e</i></H2><h2>No id</h2>", [["b&c", "d e"]]],
  ['<!-- <h2 id="a">A</h2> --><script>`<h2 id="b">B</h2>`</script>', []],
  ['<h2 id="a">Unclosed<h2 id="b"></h2>', [["b", "b"]]],
]);
table("idsIn", (html) => [...idsIn(html)], [['<a name=a></a><p data-id="b" id="c">', ["a", "c"]]]);

table("referencesIn", (html) => referencesIn(html).map(({ tag, url }) => `${tag} ${url}`), [
  [`<A HREF=a><img alt="src='x' >" data-src="y" src = ' b&amp;c '>`, ["a a", "img b&c"]],
  ['<source srcset="a 1x,b,c 2x, d"><video poster="e">', ["source a", "source b,c", "source d", "video e"]],
  ['<!-- <a href="a"> --><textarea><a href="b"></textarea><abbr href="c">', []],
  [`<script src="a">'<script src="b"><img src="c">'</script><script>'<a href="d">'</script>`, ["script a"]],
  ['<style-guide><a href="a"></style-guide>', ["a a"]],
]);

table(
  "rewriteReferences",
  (html, change) => rewriteReferences(html, ({ url }) => (url === "a" ? change : undefined)),
  [
    [
      "<A  href=a class=b>c</A><a href='d'>",
      { url: '$&"' },
      `<A  href="$&amp;&quot;" class=b>c</A><a href='d'>`,
    ],
    ['<img srcset="a 1x, b 2x">', { url: "/a" }, '<img srcset="/a 1x, b 2x">'],
    ['<a href="a"></a>', { url: "/a", label: "<A>" }, '<a href="/a">&lt;A&gt;</a>'],
    ['<a href="a"><b>c</b></a>.', { text: "d" }, "<b>c</b>."],
    ['<a href="a">c</a>.', { text: "<d>", replacesLabel: true }, "&lt;d&gt;."],
    ['<a href="b"><img src="a"></a>', { text: "d" }, '<a href="b">d</a>'],
    ['<video src="a"></video>.', { text: "d" }, "d."],
  ],
);
