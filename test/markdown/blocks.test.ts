import test from "ava";
import footnote from "markdown-it-footnote";
import { parse, rendersAs } from "./parse.ts";

const callout = (type, title, body = "") =>
  `<div class="callout" data-callout="${type}"><p class="callout-title">${title}</p>${body}</div>`;
const folded = (open, body) =>
  `<details class="callout" data-callout="faq"${open}><summary class="callout-title">Why?</summary>${body}</details>`;

rendersAs("callouts", [
  ["> [!NOTE]\n> Text", callout("note", "Note", "<p>Text</p>")],
  ["> [!NOTE]  \n> Text", callout("note", "Note", "<p>Text</p>")],
  ["> [!tip]\n>\n> - a", callout("tip", "Astuce", "<ul><li>a</li></ul>")],
  ["> [!my-own|wide]", callout("my-own", "My-own")],
  ["> [!bug] A *b* [c]\n\n[c]: /d/", callout("bug", 'A <em>b</em> <a href="/d/">c</a>')],
  ["> [!note] A[^1]\n\n[^1]: B", /callout-title">A<sup class="footnote-ref">.*<p>B /],
  ["> [!faq]- Why?\n> So.", folded("", "<p>So.</p>")],
  ["> [!faq]+ Why?\n> So.", folded(' open=""', "<p>So.</p>")],
  [
    "> [!faq]- Why?\n> > [!bug]\n> > > q",
    folded("", callout("bug", "Bug", "<blockquote><p>q</p></blockquote>")),
  ],
  [
    "````ad-faq\ntitle: Why?\ncollapse: open\n```ad-bug\n*a*\n```\n````",
    folded(' open=""', callout("bug", "Bug", "<p><em>a</em></p>")),
  ],
  ["> > [!bug]", `<blockquote>${callout("bug", "Bug")}</blockquote>`],
  ["> [![a](b)](c)", '<blockquote><p><a href="c"><img src="b" alt="a"></a></p></blockquote>'],
  ["> Say [!note]", "<blockquote><p>Say [!note]</p></blockquote>"],
  [">", "<blockquote></blockquote>"],
]);

const box = (state, label) =>
  `<li class="task-list-item"><input class="task-list-item-checkbox" type="checkbox" ${state} aria-label="${label}">`;
rendersAs("task lists", [
  [
    '- [ ] a *"b"*\n- [X] c\n- d',
    `<ul class="contains-task-list">${box("disabled", "a &quot;b&quot;")} a <em>&quot;b&quot;</em></li>` +
      `${box("disabled checked", "c")} c</li><li>d</li></ul>`,
  ],
  ["- a\n  1. [x] [[b]]", /^<ul><li>a<ol class="contains-task-list">.*aria-label="b"/],
  ["- [x](/a/) b", '<ul><li><a href="/a/">x</a> b</li></ul>'],
  ["- [x] b\n\n[x]: /a/", '<ul><li><a href="/a/">x</a> b</li></ul>'],
  ["- \\[x] b", "<ul><li>[x] b</li></ul>"],
]);

rendersAs("tables", [
  [
    "| a |\n|--:|\n| b |",
    /^<div class="table-scroll" tabindex="0"><table>.*text-align:right">b.*<\/table><\/div>$/,
  ],
  ["| a |\n|---|\n| [[b\\|c]] |", /<td><a href="wiki:[^"]+">c<\/a><\/td>/],
]);

const awaiting = (language, text) =>
  `<pre class="shiki" tabindex="0"><code class="language-${language}">${text}\n</code></pre>`;
const plain = (text) => `<pre tabindex="0"><code>${text}\n</code></pre>`;
rendersAs("code", [
  ["```sh\n${#z} {{ x }} {% y %} [[a]] <b>\n```", awaiting("sh", "${#z} {{ x }} {% y %} [[a]] &lt;b&gt;")],
  ["`${#z} {{ x }}`", "<p><code>${#z} {{ x }}</code></p>"],
  ...["JS", "js {x=1}", "{.js}", "js,ignore", 'js"><b>'].map((info) => [
    `~~~${info}\na\n~~~`,
    awaiting("js", "a"),
  ]),
  ["```c++\na\n```", awaiting("c++", "a")],
  ["```\n<a>\n```", plain("&lt;a&gt;")],
  ["    <a>", plain("&lt;a&gt;")],
  ["```mermaid\nA-->B\n```", '<pre class="mermaid">A--&gt;B\n</pre>'],
]);
rendersAs("no diagrams", [["```mermaid\na\n```", awaiting("mermaid", "a")]], { mermaid: false });
rendersAs("no colours", [["```js\na\n```", /^<pre tabindex="0"><code class="language-js">/]], {
  highlight: false,
});
rendersAs("templates", [["    <b>a</b>", "<p><b>a</b></p>"]], { templates: true });
rendersAs("the site's highlighter", [["```js\na\n```", "<pre>js</pre>"]], {
  amendments: [(md) => md.set({ highlight: (_, language) => `<pre>${language}</pre>` })],
});

const NOTES = "a[^x] b^[Two] c[^x]\n\n[^x]: One\n\n    More";

test("footnotes link both ways, in the order of their use", (t) => {
  const { html } = parse(NOTES);
  const all = (pattern) => [...html.matchAll(pattern)].map(([, found]) => found);
  t.deepEqual(
    all(/href="#(.*?)"/g).filter((id) => !html.includes(`id="${id}"`)),
    [],
  );
  t.deepEqual(all(/<p>([A-Z]\w+)/g), ["One", "More", "Two"]);
  t.is(all(/(footnote-backref)/g).length, 3);
});

test("two pages share no footnote id", (t) => {
  const firstId = (source) => /id="(.*?)"/.exec(parse(NOTES, { source }).html)[1];
  t.not(firstId("a.md"), firstId("b.md"));
  t.is(firstId("a.md"), firstId("a.md"));
});

test("a site may add the footnote plugin too, or only style it", (t) => {
  t.is(parse(NOTES, { amendments: [footnote] }).html, parse(NOTES).html);
  const style = (md) => (md.renderer.rules.footnote_caption = () => "†");
  t.regex(parse(NOTES, { amendments: [style] }).html, />†<\/a>/);
});

test("a site's plugin finds the page's data in env", (t) => {
  const plugin = (md) => (md.renderer.rules.hr = (_tokens, _index, _options, env) => env.title);
  t.is(parse("***", { amendments: [plugin], data: { title: "Hi" } }).html, "Hi");
});

for (const [mark, tooMany, subject, settings] of [
  ["> ", 101, "quotes or lists"],
  ["- ", 101, "quotes or lists", { sanitize: true }],
  ["<b>", 300, "HTML elements", { sanitize: true }],
]) {
  test(`"${mark}" may nest 100 deep, and beyond the limit is an error`, (t) => {
    t.regex(parse(`${mark.repeat(100)}deepest\n\n${"<br>".repeat(300)}`, settings).html, /deepest/);
    t.throws(() => parse(`${mark.repeat(tooMany)}deepest`, settings), {
      message: `a.md${mark === "<b>" ? "" : ":1"}: ${subject} are nested deeper than the limit of 100 levels. Flatten them.`,
    });
  });
}
