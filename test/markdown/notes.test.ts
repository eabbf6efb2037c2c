import test from "ava";
import { copyForEmbed } from "../../lib/links/embeds/copy.ts";
import { nameBlocks } from "../../lib/links/linked-blocks.ts";
import { textForMissing } from "../../lib/links/wikilink.ts";
import { parse, rendersAs } from "./parse.ts";

rendersAs("block ids", [
  ...["Thanks. ^Andrew", "Thanks. ^andrew", "Yours, ^Mary-Jane", "x ^n-1", "^alone"].map((text) => [
    text,
    `<p>${text}</p>`,
  ]),
  ["- a ^a1b2c3\n- b", '<ul><li id="^a1b2c3">a</li><li>b</li></ul>'],
  ["![[a.png]]^a1b2c3", /^<p id="\^a1b2c3"><img [^>]+><\/p>$/],
  ["> a\n\n^Quote", '<blockquote id="^quote"><p>a</p></blockquote>'],
  ["> [!tip]\n> a\n\n^tip", /^<div id="\^tip" class="callout"/],
  ["| a |\n|-|\n| b |\n\n^rates", /<table id="\^rates">.*<\/div>$/],
  ["| a |\n|-|\n| b |\n^a1b2c3", /<table id="\^a1b2c3">.*<tbody><tr><td>b<\/td><\/tr><\/tbody>/],
  ["# A\n\n^top", /^<span id="\^top"><\/span><h1 id="a">/],
  ["a ^a1b2c3\n\nb ^a1b2c3", '<p id="^a1b2c3">a</p><p>b</p>'],
]);

rendersAs("wikilinks in tables", [
  [
    "| [[a|b]] | c |\n|-|-|\n| ![[d.png|e|30]] | 7 |",
    /<th><a [^>]+>b<\/a><\/th><th>c<.*alt="e" width="30"><\/td><td>7</,
  ],
  ["> | a | b |\n> |-|-|\n> | [[c|d]] | 7 |", /<td><a [^>]+>d<\/a><\/td><td>7</],
  ["| a | b |\n|-|-|\n| `[[` | `]]` |", /<td><code>\[\[<\/code><\/td><td><code>\]\]</],
  ["| a | b |\n|-|-|\n| [[ | ]] |", /<td>\[\[<\/td><td>\]\]</],
]);

for (const [markdown, expected] of [
  ["a ^Rule\n\nb ^other", '<p id="^rule">a</p><p>b ^other</p>'],
  ["- a ^rule\n  - b", '<ul><li id="^rule">a<ul><li>b</li></ul></li></ul>'],
  ["> a\n^rule", '<blockquote><p id="^rule">a</p></blockquote>'],
  ["`a ^rule`", "<p><code>a ^rule</code></p>"],
  [
    "|a|\n|-|\n|b|\n^rule",
    '<table id="^rule"><thead><tr><th>a</th></tr></thead><tbody><tr><td>b</td></tr></tbody></table>',
  ],
]) {
  test(`a linked block: ${JSON.stringify(markdown)}`, (t) => {
    t.is(nameBlocks(parse(markdown).html, new Set(["^rule"])).replace(/\n|<\/?div[^>]*>/g, ""), expected);
  });
}

test("a missing note shows as its label, and code in brackets stays whole", (t) => {
  const labels = {
    "[[Later]]": "Later",
    "[[Later|soon]]": "soon",
    "[[2024-01-15]]": "2024-01-15",
    "[[来週]]": "来週",
    "![[a.png|30]]": "a.png",
    "[[#A]]": "A",
  };
  for (const [written, label] of Object.entries(labels)) t.is(textForMissing(written), label);
  for (const code of [
    "[[1, 2]]",
    "[[ -f x ]]",
    "[[ a || b ]]",
    "[[:alpha:]]",
    "[[i]]",
    "[[a, b]]",
    '[["a"]]',
  ])
    t.is(textForMissing(code), code);
});

for (const [html, expected] of [
  ["<div><b>a &amp; &lt;b", "<div><b>a &amp; &lt;b</b></div>"],
  ["a</div></p>b<!--more-->c", "abc"],
  ['<h2 id="a"><a href="#a">A</a></h2>', '<h2><a href="/n/#a">A</a></h2>'],
  ["<label for=a>A</label><input id='a'>", '<label for="e-a">A</label><input id="e-a">'],
  [
    '<svg viewBox="0 0 1 1"><g id="g"/><use href="#g" fill="url(#g)"/></svg>',
    '<svg viewBox="0 0 1 1"><g id="e-g"/><use href="#e-g" fill="url(#e-g)"/></svg>',
  ],
  ["<script>a < b && '<p id=c>'</script>", "<script>a < b && '<p id=c>'</script>"],
  ["<ul><li>a<li>b</ul><p>c<p>d", "<ul><li>a</li><li>b</li></ul><p>c</p><p>d</p>"],
]) {
  test(`a copy of ${html}`, (t) => t.is(copyForEmbed(html, { prefix: "e-", href: "/n/" }), expected));
}
