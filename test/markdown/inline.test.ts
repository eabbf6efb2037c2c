import { rendersAs } from "./parse.ts";

const wiki = (written) => `wiki:${encodeURIComponent(written)}`;
const link = (written, text) => [written, `<p><a href="${wiki(written)}">${text}</a></p>`];
const image = (written, rest) => [written, `<p><img src="${wiki(written)}" ${rest}></p>`];
const text = (written) => [written, `<p>${written}</p>`];

rendersAs("wikilinks", [
  link("[[Other]]", "Other"),
  link("[[Other#Part|a <b>]]", "a &lt;b&gt;"),
  link("[[日本語#入門]]", "日本語 › 入門"),
  link("[[#Part]]", "Part"),
  link("![[Note]]", "Note"),
  image("![[a b.PNG]]", 'alt=""'),
  image("![[a.png|300]]", 'alt="" width="300"'),
  image("![[a.png|Route 66|30x20]]", 'alt="Route 66" width="30" height="20"'),
  ["![[a.mp4]]", `<p><video controls src="${wiki("![[a.mp4]]")}"></video></p>`],
  ["[![[a.png]]](/b/)", /^<p><a href="\/b\/"><img src="wiki:[^>]+><\/a><\/p>$/],
  ["[see [[a]]](/b/)", '<p><a href="/b/">see [[a]]</a></p>'],
  ["[[1]](/a/)", '<p><a href="/a/">[1]</a></p>'],
  ["[[1]]\n\n[1]: /a/", '<p>[<a href="/a/">1</a>]</p>'],
  ["\\[[a]] `[[a]]`", "<p>[[a]] <code>[[a]]</code></p>"],
  text("[[ ]] [[a"),
]);
rendersAs("no wikilinks", [text("[[Other]]")], { wikilinks: false });

rendersAs("bare addresses", [
  text("setup.md and example.org"),
  ["https://example.com/a", '<p><a href="https://example.com/a">https://example.com/a</a></p>'],
]);

rendersAs("no math", [text("$a$ and $$b$$")]);
rendersAs(
  "math",
  [
    ["$a_1 * b_2$", /^<p><span class="katex"><math [^>]+><semantics><mrow><msub><mi>a<\/mi>/],
    ...["$$a$$", "$$\na\n$$ ", "```math\na\n```"].map((block) => [
      `${block}\n\nText`,
      /^<p class="katex-block" tabindex="0">.*display="block".*<mi>a<\/mi>.*<\/p><p>Text<\/p>$/s,
    ]),
    [
      "$$a$$ is one.\n\nText",
      /^<p><span class="katex-block" tabindex="0">.*<\/span> is one\.<\/p><p>Text<\/p>$/,
    ],
    ["$$\na\n$$ is one.", /<mi>a<\/mi>.* is one\.<\/p>$/s],
    ["$$ is a lot.\n\nText", "<p>$$ is a lot.</p><p>Text</p>"],
    ["$\\frac{$", /class="katex-error"/],
    ["`$a$`", "<p><code>$a$</code></p>"],
    text("$5-$10"),
    text("From $5 to $10, or US$20."),
  ],
  { math: true },
);

rendersAs("trusted HTML", [["<script>a()</script>", "<script>a()</script>"]]);
rendersAs(
  "sanitize",
  [
    ["<script>a()</script><style>b{}</style><iframe src=/c></iframe>", ""],
    ['<p onclick="a()" style="color:red">b</p>', "<p>b</p>"],
    ['<a href="javascript:a()">b</a>', "<p><a>b</a></p>"],
    ['<form><input name="a"></form>', ""],
    ["a\n\n<!-- more -->\n\n<!-- b -->", "<p>a</p><!--more-->"],
    ["[[toc]]\n# A", /^<nav .*href="#a".*<h1 id="a">/],
    ["> [!faq]+ A", /^<details class="callout" data-callout="faq" open/],
    ["- [x] a", /<input [^>]*type="checkbox" disabled checked aria-label="a"/],
    ["| a |\n|--:|", /<th style="text-align:right">/],
    ["![[a.png]]", /<img src="wiki:[^"]+" alt=""/],
    ["$\\frac a b$", /<math [^>]+><semantics><mfrac>/],
    ["```js\n<a>\n```", '<pre class="shiki" tabindex="0"><code class="language-js">&lt;a&gt;\n</code></pre>'],
  ],
  { sanitize: true, math: true },
);
