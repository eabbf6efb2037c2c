import test from "ava";
import { createParser } from "../../lib/markdown/parser.ts";
import { parse } from "./parse.ts";

/** Each formula as «its TeX», or ««its TeX»» if it is displayed. */
const outline = (markdown) =>
  parse(markdown, { math: true })
    .html.replace(
      /<span class="katex">(.*?)<annotation[^>]*>(.*?)<\/annotation>.*?<\/span>/gs,
      (_, math, tex) => (math.includes('display="block"') ? `««${tex.trim()}»»` : `«${tex.trim()}»`),
    )
    .replace(/<[^>]*>/g, "")
    .trim();

for (const [markdown, expected = markdown] of [
  ["Let \\(x_1\\), \\(n\\) and \\(f(x) = 2\\) be.", "Let «x_1», «n» and «f(x) = 2» be."],
  ["\\[\ny\n\\]", "««y»»"],
  ["So\n\\[ a \\\\[2pt] b \\]\nholds.", "So\n««a \\\\[2pt] b»»\nholds."],
  ["So \\[a+b\\] holds.", "So ««a+b»» holds."],
  ["So $$x$$ holds.", "So ««x»» holds."],
  ["> $$\n> a\n> - b\n> $$", "««a\n- b»»"],
  ["- $$\n  a\n\n  b\n  $$", "««a\n\nb»»"],
  ["It costs $10. Let $\\alpha$ be the tax.", "It costs $10. Let «\\alpha» be the tax."],
  ["$ x + y $, $2x$, $2 xy$, $5$, $n$th, H$_2$O, $`a`$", "«x + y», «2x», «2 xy», «5», «n»th, H«_2»O, «a»"],
  ["$\\$5$ and \\$x\\$", "«\\$5» and $x$"],
  ["$5 and `a$`", "$5 and a$"],
  ["<code>$a$</code>", "$a$"],
  ["5 $ or 10 $ each"],
  ["$ 5 or $ 10"],
  ["$10 (about the same in US$)"],
  ["$HOME/$USER and $PATH or $(pwd)"],
  ["$$ is cheap.\n\nThis is $$", "$$ is cheap.\nThis is $$"],
  ...[
    "\\[1\\] \\[sic\\] \\[x\\] \\[ \\] \\[...\\] \\[1-3\\] \\[^1\\] \\[file_name\\] \\[C++\\] \\[注\\]",
    "\\[citation needed\\]",
    "file\\(s\\) \\(see above\\) \\(2020\\) \\(i.e. x\\)",
  ].map((text) => [text, text.replaceAll("\\", "")]),
])
  test(`delimiters: ${JSON.stringify(markdown)}`, (t) => t.is(outline(markdown), expected));

function parsePage(markdown, { onSite = true, math } = {}) {
  const problems = [];
  const page = { source: "a.md", bodyLine: 10, math, word() {}, report: (problem) => problems.push(problem) };
  return { html: createParser({ math: onSite }).parse(markdown, page), problems };
}

test("front matter turns formulas on, and not off", (t) => {
  t.regex(parsePage("$a$", { onSite: false, math: true }).html, /<mi>a<\/mi>/);
  t.regex(parsePage("$a$", { math: false }).html, /<mi>a<\/mi>/);
});

test("bad TeX stays readable, and is reported with its line", (t) => {
  const { html, problems } = parsePage("a\nb $\\nope<b>$\n\n$$\n\\frac{\n$$\n\n| a |\n|---|\n| $x^$ |");
  t.deepEqual(
    problems.map(({ line }) => line),
    [11, 13, 19],
  );
  t.like(problems[0], { kind: "math", severity: "notice" });
  t.regex(problems[0].message, /\\nope/);
  t.regex(html, />\\nope&lt;b&gt;<\/code>/);
});

test("a macro holds for the rest of its page, and may be defined again", (t) => {
  const { html, problems } = parsePage("$\\newcommand{\\q}{z}$ $\\q$ $\\newcommand{\\q}{w}\\q$");
  t.deepEqual(problems, []);
  t.regex(html, /<mi>z<\/mi>.*<mi>w<\/mi>/);
  t.is(parsePage("$\\q$").problems.length, 1);
});

test("a reference shows its equation's number", (t) => {
  const { html, problems } = parsePage(
    "$\\eqref{b}$ $\\ref{c}$ $\\eqref{d}$\n\n$$\\begin{align}x\\\\y\\label{b}\\end{align}$$\n\n$$z\\tag{A}\\label{c}$$",
  );
  t.regex(html, /<a href="#b">\(2\)<\/a>.*<a href="#c">A<\/a>.*\(\?\?\).* id="b".* id="c"/s);
  t.deepEqual(
    problems.map(({ message }) => /"(.)"/.exec(message)[1]),
    ["d"],
  );
});

test("sanitize keeps what Temml draws with, and no style that moves or loads", (t) => {
  const formula = "$$\\boxed{x} \\color{red}{y} \\cancel{z} \\sum_a^b \\begin{array}{c|c}a&b\\end{array}$$";
  const plain = (html) => html.replace(/;"/g, '"').replace(/([:;]) /g, "$1");
  t.is(
    plain(parse(formula, { math: true, sanitize: true }).html),
    plain(parse(formula, { math: true }).html),
  );
  const { html } = parse('<math style="position:fixed;border:url(/a)"></math>', { sanitize: true });
  t.is(html, "<p><math></math></p>\n");
});

test("a reference within a formula is text of that formula", (t) => {
  t.regex(
    parsePage("$y=\\eqref{a}$ $$x\\tag{1}\\label{a}$$").html,
    /<mtext><a href="#a">\(1\)<\/a><\/mtext>/,
  );
});

test("KaTeX's own commands work", (t) => {
  const { html, problems } = parsePage("$\\KaTeX \\red{x} \\text{\\textcopyright \\KaTeX}$");
  t.deepEqual(problems, []);
  t.regex(html, /color:#ff0000/i);
});

test("a link that holds only a formula is named by its TeX", (t) => {
  const { html } = parse("[$a<b$](https://a.example/) [see $c$](https://b.example/)", { math: true });
  t.deepEqual(html.match(/<a [^>]*>/g), [
    '<a href="https://a.example/" aria-label="a&lt;b">',
    '<a href="https://b.example/">',
  ]);
});
