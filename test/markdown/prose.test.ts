import test from "ava";
import { removeComments } from "../../lib/source/comments.ts";
import { parse, rendersAs } from "./parse.ts";

const text = (written) => [written, `<p>${written}</p>`];
const gives = (written, html) => [written, `<p>${html}</p>`];
const a = (url, scheme = "") => `<a href="${scheme}${encodeURI(url)}">${url}</a>`;
const links = (before, url, after, scheme) => gives(before + url + after, before + a(url, scheme) + after);
const image = (written, rest) => gives(written, `<img src="p.png" alt="a" ${rest}>`);
const URL = "https://example.org/a";

rendersAs("bare links", [
  links("见 ", URL, "，然后继续。"),
  links("（", URL, "）です"),
  links("见", URL, "然后继续"),
  links("", "https://example.org", "에서"),
  links("", "https://example.org/タグ/日本語", "。"),
  links("", "https://example.org/wiki/C语言", ""),
  links("", "https://example.org/2024年.html", ""),
  links("(", "https://example.org/a_(b)", ")."),
  links("[", "https://example.org/?a[]=1", "]"),
  links("", "http://localhost:8080/_a_/b", "!"),
  gives(`~~${URL}~~`, `<s>${a(URL)}</s>`),
  gives(`_${URL}_`, `<em>${a(URL)}</em>`),
  gives(`==${URL}==`, `<mark>${a(URL)}</mark>`),
  gives(`[${URL} www.example.org](/b)`, `<a href="/b">${URL} www.example.org</a>`),
  [`${URL}[^1]\n\n[^1]: b`, /\/a<\/a><sup/],
  links("See ", "www.example.org/a", ".", "http://"),
  links("Mail:", "pat+a@example.org", ".", "mailto:"),
  text("react@18.2.0 logo@2x.png git@example.org:a/b @pat@example.org www.js"),
  text('<a href="/">pat@example.org</a>'),
  gives("www\\.example.org a\\_b@example.org", "www.example.org a_b@example.org"),
]);
rendersAs("links turned off by the site", [text(`${URL} www.example.org`)], {
  amendments: [(md) => md.set({ linkify: false })],
});

rendersAs("CJK", [
  gives("**注意：**先备份。", "<strong>注意：</strong>先备份。"),
  gives("**굵게(참고)**는", "<strong>굵게(참고)</strong>는"),
  gives("明日は雨\nでしょう。\n**晴れ**", "明日は雨でしょう。<strong>晴れ</strong>"),
  text("한국어\n문장"),
  text("日本語\nEnglish"),
]);

rendersAs("image sizes", [
  image("![a](p.png =100x50)", 'width="100" height="50"'),
  image('![a](p.png "T" =x50)', 'title="T" height="50"'),
  image('![a](p.png =100x "T")', 'title="T" width="100"'),
  image("![a](p.png){width=50%}", 'style="width:50%;"'),
  image('![a](p.png){ .left width="30px" height=20 }', 'class="left" width="30" height="20"'),
  image("![a|100](p.png)", 'width="100"'),
  image("![a|100x50][p]\n\n[p]: p.png", 'width="100" height="50"'),
  gives("![a](b c.png =9x9)", '<img src="b%20c.png" alt="a" width="9" height="9">'),
  gives("[![a](p.png =9x)](/b)", '<a href="/b"><img src="p.png" alt="a" width="9"></a>'),
  gives("![Report | 2024](p.png){b}", '<img src="p.png" alt="Report | 2024">{b}'),
]);
rendersAs("sanitized image sizes", [["![a](p.png){width=50%}", /width="50%"/]], { sanitize: true });

rendersAs("definition lists", [
  ["Term\n: One\n: Two", "<dl><dt>Term</dt><dd>One</dd><dd>Two</dd></dl>"],
  ["Term\n\n:   One\n\n    Two %%secret%%", "<dl><dt>Term</dt><dd><p>One</p><p>Two</p></dd></dl>"],
  ["`%%`\n: A sign %%secret%%", "<dl><dt><code>%%</code></dt><dd>A sign</dd></dl>"],
  text("Thanks\n~ Pat"),
  text("Thanks\n:)"),
]);

rendersAs("prose that looks like syntax", [
  text("如果 长度==宽度 且 高度==深度"),
  text("если а==б и в==г"),
  text("f()==(1) or g()==(2)"),
  gives("这是==重点 API 内容==的", "这是<mark>重点 API 内容</mark>的"),
  text("Match ^[a-z]+ or ^[A-Za-z0-9_]*$ or /^[abc]/ or ^[^,] in 2^[n]."),
  ["A^[a note] B ^[Ibid.] *C^[sic]*", /(?:class="footnote-item".*){3}/s],
  ["%%time is a cell magic.\n\nKept.\n\nThey start with %%", /%%time.*Kept.*with %%/],
]);

test("a cell magic is told from a comment only in a text about them", (t) => {
  const shown = (markdown) => removeComments(markdown, { hidesUnclosed: true }).text;
  const magics = "%%bash runs in Jupyter.\n\nIt is marked by %%.";
  t.is(shown(magics), magics);
  t.notRegex(shown("A %%time to go\n\nsecret with %%"), /secret/);
  t.notRegex(shown("A %%time to learn Jupyter\n\nsecret %%"), /secret/);
});

const TYPED = `It's "fine" -- 1--2---really... :smile:\nnext`;
rendersAs("options off", [gives(TYPED, TYPED.replaceAll('"', "&quot;"))]);
const ALL = { breaks: true, typographer: true, emoji: true };
rendersAs(
  "options on",
  [
    gives(TYPED, "It’s “fine” – 1–2—really… 😄<br>next"),
    gives("雨\n雪", "雨<br>雪"),
    text("--force i-- (c) ../a 1:100:5 :nosuch: :) <kbd>a--b's :smile:</kbd>"),
    gives("\\:smile: \\'a\\' `a--b`", ":smile: 'a' <code>a--b</code>"),
    links("", "https://example.org/a--b...c", ""),
  ],
  ALL,
);

test("the options change a heading's text and not its id", (t) => {
  const markdown = `## It's "a"--b... :smile:\n\n## :tada:`;
  const [plain, typeset] = [{}, ALL].map((settings) => parse(markdown, settings).toc.children);
  const idOf = ({ id }) => id;
  t.deepEqual(typeset.map(idOf), plain.map(idOf));
  t.is(typeset[0].title, "It’s “a”–b… 😄");
});
