import test from "ava";
import anchor from "markdown-it-anchor";
import { parse, rendersAs } from "./parse.ts";

const flatten = ({ children }) => children.flatMap((child) => [child, ...flatten(child)]);
const idsOf = (html) => [...html.matchAll(/<h\d[^>]* id="([^"]*)"/g)].map(([, id]) => id);

for (const [markdown, ids, amendments] of [
  ["# A\n# A\n# A 1\n# a", ["a", "a-1", "a-1-1", "a-2"]],
  [
    "# 日本語 入門\n# Привет\n# Über\n# 🎉\n# C++",
    ["日本語-入門", "привет", "uber", "u1f389", "c-plus-plus"],
  ],
  ["#\n#\n# <br>", ["section", "section-1", "section-2"]],
  ["# constructor\n# `__proto__`", ["constructor", "proto"]],
  ["# A\n# B {#a}\n# C {#a}\n# D {: #e }", ["a-1", "a", "c", "e"]],
  ["# Size ${#z}\n# `{#x}`\n# a \\{#b}", ["size-z", "x", "a-b"]],
  ["# *A* `b` [c](d) [[e|f]] ![g](h)", ["a-b-c-f-g"]],
  ["One\ntwo\n===", ["one-two"]],
  ['<a id="a"></a>\n\n# A', ["a-1"]],
  ["> [!note]\n> # A\n\n# A", ["a", "a-1"]],
  ["# A b!\n# A b!\n# C {#own}\n#", ["a-b!", "a-b!-1", "own", "section"], [anchor]],
  ["# A\n## A\n## A", ["a-2", "a", "a-1"], [(md) => md.use(anchor, { level: 2 })]],
]) {
  test(`ids${amendments ? " with the site's anchors" : ""}: ${JSON.stringify(markdown)}`, (t) => {
    const { html, toc } = parse(markdown, { amendments });
    t.deepEqual(idsOf(html), ids);
    t.deepEqual(
      flatten(toc).map(({ id }) => id),
      ids,
    );
  });
}

rendersAs("links", [
  ["## A *b* {#c}", '<h2 id="c"><a class="heading-link" href="#c">A <em>b</em></a></h2>'],
  ["## [A](/b/)", '<h2 id="a"><a href="/b/">A</a></h2>'],
]);

test("the contents tree nests by level, with plain titles", (t) => {
  const shape = ({ level, title, children }) => [level, title, ...children.map(shape)];
  const { toc } = parse("### a\n# b & `<c>`[^1]\n### d\n## e\n# f\n\n[^1]: Note");
  t.deepEqual(shape(toc), [0, "", [3, "a"], [1, "b & <c>", [3, "d"], [2, "e"]], [1, "f"]]);
});

for (const [style, permalink] of Object.entries({
  sign: anchor.permalink.linkInsideHeader(),
  "hidden sign": anchor.permalink.ariaHidden({ placement: "before", symbol: "§" }),
  "whole heading": anchor.permalink.headerLink(),
})) {
  test(`the site's link on a ${style} is the only one, and no part of the title`, (t) => {
    const { html, toc } = parse("## C#", { amendments: [(md) => md.use(anchor, { permalink })] });
    t.is(html.match(/<a /g).length, 1);
    t.is(toc.children[0].title, "C#");
  });
}

const NAV = '<nav class="table-of-contents" aria-label="Contents">';
rendersAs("contents", [
  ...["[[toc]]", "[TOC]", "[[_TOC_]]", "${toc} "].map((mark) => [
    `${mark}\n# A\n## A`,
    new RegExp(`^${NAV}<ol><li><a href="#a">A</a><ol><li><a href="#a-1">A</a></li></ol></li></ol></nav><h1`),
  ]),
  ["[toc]\n# $& \\<b> {#x}", /<a href="#x">\$&amp; &lt;b&gt;<\/a><\/li>/],
  ["[toc] is a marker.", "<p>[toc] is a marker.</p>"],
  ["[toc](/a/)", '<p><a href="/a/">toc</a></p>'],
  ["`[[toc]]`", "<p><code>[[toc]]</code></p>"],
  ["[[toc]]\n\nNo headings", "<p>No headings</p>"],
  ["# A\n[toc]\n\n[toc]", /<\/h1><nav(?![^]*<nav).*<\/nav>\s*$/],
]);
