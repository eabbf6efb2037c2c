import test from "ava";
import { readLines } from "../../lib/markdown/code-lines.ts";
import { readFenceInfo } from "../../lib/markdown/fence-info.ts";
import { translateHighlight } from "../../lib/source/tags/highlight.ts";
import { rendersAs } from "./parse.ts";

function describe(written) {
  const { language, title, ranges, firstNumber, isDiff, unread } = readFenceInfo(written);
  const marks = ranges.map(({ mark, first, last }) => `${mark}:${first}-${last}`);
  const numbers = firstNumber !== undefined && `#${firstNumber}`;
  return [
    language,
    title && `<${title}>`,
    ...marks,
    numbers,
    isDiff && "diff",
    ...unread.map((it) => `?${it}`),
  ]
    .filter(Boolean)
    .join(" ");
}

for (const [written, expected] of [
  ['js title="my app.js" {2,4-6}', "js <my app.js> marked:2-2 marked:4-6"],
  ['js title="a {1} linenos"', "js <a {1} linenos>"],
  ["js:src/app.js", "js <src/app.js>"],
  ["js{1} [app.js]", "js <app.js> marked:1-1"],
  ["js:line-numbers=3", "js #3"],
  ["js:no-line-numbers", "js"],
  ['go {title="a.go",linenos=table,hl_lines=[1,"3-4"],linenostart=9}', "go <a.go> marked:1-1 marked:3-4 #9"],
  ["go {linenos=false,linenostart=9}", "go"],
  ['py hl_lines="2 4-5" linenums="5"', "py marked:2-2 marked:4-5 #5"],
  ["js,hl_lines=2 4-5,linenos", "js marked:2-2 marked:4-5 #1"],
  ["js showLineNumbers{0}", "js #0"],
  ['js "linenos" /mark/ ins={1} del={2}', "js added:1-1 removed:2-2"],
  ['{.js .numberLines startFrom="7"}', "js #7"],
  ['title="notes"', "<notes>"],
  ["{1}", "marked:1-1"],
  ["diff-js", "js diff"],
  ['diff lang="js"', "js diff"],
  ["diff", "diff"],
  ["highlight", "highlight"],
  ["rust,ignore", "rust"],
  ["{r plot, echo=FALSE}", "r"],
  ["js hl_lines=two", "js ?hl_lines=two"],
])
  test(`fence: ${written}`, (t) => t.is(describe(written), expected));

for (const [info, code, expected] of [
  ["js", "a // [!code highlight]\nb", ["marked a", "b"]],
  ["py", "a # why [!code ++]\nb # [!code --]", ["added a # why", "removed b"]],
  ["html", "<!-- [!code highlight:2] -->\na\nb\nc", ["marked a", "marked b", "c"]],
  ["css", "a /* why [!code ++] */", ["added a /* why */"]],
  ["js", 'a = "// [!code ++]";\n[!code ++]', ['a = "// [!code ++]";', "[!code ++]"]],
  ["js {1-3}", "a\nb // [!code ++]\nc", ["marked a", "added b", "marked c"]],
  ["diff-js", "@@ -1 +1 @@\n a\n-b\n+c", ["@@ -1 +1 @@", "a", "removed b", "added c"]],
  ["diff-js", "a {\n  b\n+  c", ["a {", "  b", "added   c"]],
])
  test(`lines: ${info} ${JSON.stringify(code)}`, (t) => {
    const lines = readLines(`${code}\n`, readFenceInfo(info));
    t.deepEqual(
      lines.map(({ text, mark }) => (mark ? `${mark} ${text}` : text)),
      expected,
    );
  });

for (const [name, rest, expected] of [
  ["highlight", 'js linenos mark_lines="1 2"', "js marked:1-1 marked:2-2 #1"],
  ["highlight", 'go "linenos=table,hl_lines=2 4-5,linenostart=8"', "go marked:2-2 marked:4-5 #8"],
  ["codeblock", "A demo lang:js mark:1,3 https://example.com/ more", "js <A demo> marked:1-1 marked:3-3"],
])
  test(`tag: ${name} ${rest}`, (t) => {
    const placement = { startsLine: true, endsLine: true, indent: "" };
    const fence = translateHighlight({ name, rest }, "\na\n", placement, false);
    t.is(describe(fence.split("\n")[0].slice(3)), expected);
  });

for (const sanitize of [false, true])
  rendersAs(
    `code without colours, sanitize ${sanitize}`,
    [
      [
        '```js title="<b>" linenos {1}\n<a>\n```',
        '<figure class="almanac-code"><figcaption>&lt;b&gt;</figcaption><pre tabindex="0"><code class="language-js">' +
          '<mark class="code-line" data-line="1">&lt;a&gt;</mark></code></pre></figure>',
      ],
    ],
    { highlight: false, sanitize },
  );
