import test from "ava";
import { readSource } from "../../lib/source/read.ts";
import { titleFromHeading, titleFromValue } from "../../lib/source/title.ts";
import { escapeText } from "../../lib/text/entities.ts";

for (const [written, text = written, html = escapeText(text)] of [
  ["Tea &amp; cake &#8211; two", "Tea & cake – two"],
  ["&amp;amp; &lt;em&gt;a&lt;/em&gt; &#42;b&#42;", "&amp; <em>a</em> *b*"],
  ["Using `git stash`", "Using git stash", "Using <code>git stash</code>"],
  ["`<p>&nbsp;`", "<p>&nbsp;", "<code>&lt;p&gt;&amp;nbsp;</code>"],
  ["*A* **b** _c_", "A b c", "<em>A</em> <strong>b</strong> <em>c</em>"],
  ["これは**重要**です", "これは重要です", "これは<strong>重要</strong>です"],
  ["<em>A</em> <code>*b* &lt;</code>", "A *b* <", "<em>A</em> <code>*b* &lt;</code>"],
  ["<em>a *b</em> c*", "a *b c*", "<em>a *b</em> c*"],
  ["AT&T ?a=1&copy=2 &nosuch;"],
  ["__init__ and __new__"],
  ["a * b * c"],
  ["*args and **kwargs"],
  ["snake_case_name"],
  ["<div> tags"],
  ["The <em> element"],
  ["Vec<T> and Map<K, V>"],
]) {
  test(`${written}, in front matter and as a heading`, (t) => {
    for (const read of [titleFromValue, titleFromHeading]) t.like(read(written), { text, html }, read.name);
  });
}

for (const text of [
  "2*3*4",
  "It`s Pat`s",
  "C:\\new\\*.md",
  "[a](b) ~~c~~",
  "src/**/*.ts and lib/**/*.js",
  "The <em> and </em> tags",
  '<script>a</script><em onclick="b">c</em>',
]) {
  test(`${text} is text in front matter`, (t) =>
    t.like(titleFromValue(text), { text, html: escapeText(text) }));
}

test("a heading's other HTML is left out", (t) => {
  const title = titleFromHeading('<img src="a.png"> <span class="b">A</span><br>b <a name="c"></a>');
  t.like(title, { text: "A b", html: "A b" });
});

for (const [yaml, lines] of [
  ["title: Weeknotes #12\ndescription: We are #1 again", [2, 3]],
  ["title: #1 fan", [2]],
  ["title: A long\n  line #2", [3]],
  ["tags:\n  - #birds\n  - river\ncategories:\n- a #b", [3, 6]],
  ['title: "A #1" #old\ndescription: >\n  We are #1', []],
  ["title: C# and F# # see #12\n#draft: true\ncolour: #fff", []],
]) {
  test(`a value that # cuts: ${JSON.stringify(yaml)}`, (t) => {
    const { problems } = readSource(`---\n${yaml}\n---\n`, "a.md");
    t.deepEqual(
      problems.map(({ severity, kind, line }) => [severity, kind, line]),
      lines.map((line) => ["notice", "cut-title", line]),
    );
  });
}

test("TOML takes a no-break space for a space, but not in a string", (t) => {
  const source = readSource('+++\ntitle\u00A0=\u00A0"A\u00A0b"\ntags = ["a",\u00A0"b"]\u00A0\n+++\n', "a.md");
  t.deepEqual(source.frontMatter, { title: "A\u00A0b", tags: ["a", "b"] });
  t.is(source.lineOf("title"), 2);
});

test("a backslash in double quotes gets its own advice", (t) => {
  t.regex(readSource('---\ntitle: "C:\\Users"\n---\n', "a.md").problems[0].message, /each backslash twice/);
});
