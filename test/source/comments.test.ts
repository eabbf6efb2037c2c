import test from "ava";
import { textWithoutComments, withoutComments } from "../../lib/html/comments.ts";
import { removeCommentsFromData } from "../../lib/source/comments-in-data.ts";
import { removeCommentsFromHtml } from "../../lib/source/comments-in-html.ts";
import { removeComments } from "../../lib/source/comments.ts";

const remove = (text, settings) => removeComments(text, { hidesUnclosed: true, ...settings });

for (const [markdown, expected, settings] of [
  ["went well%%X%% overall", "went well overall"],
  ["これは%%秘密%%です", "これはです"],
  ["A %%X\n\nX%% B", "A  B"],
  ["# Trip %%X%%\n\nB", "# Trip\n\nB"],
  ["A %%X%% \nB", "A \nB"],
  ["%%X%%     A", "A"],
  ["%%X%%%%X%%A%%%%B", "AB"],
  ["%%% X %%%A", "A"],
  ["- a %%\n- X\n- X %%\n- b", "- a\n- b"],
  ["- a\n%%X%%\n- b", "- a\n- b"],
  ["| a |\n|---|\n%%\n| X |\n%%\n| b |", "| a |\n|---|\n| b |"],
  ["> a\n> %%X%%\n> b", "> a\n> b"],
  ["A\n%%\nX\n%%\n---", "A\n\n---"],
  ["<div>\n%%X%%\n</div>", "<div>\n</div>"],
  ['[a%%X%%](b.md "c%%X%%")', '[a](b.md "c")'],
  ["A\n\n%%\nX\n\n```mermaid\n%% remark\n```\nX\n%%\n\nB", "A\n\n\n\nB"],
  ["%%\n\n    X %%\n\nB", "\n\nB"],
  ["%% X `%%` X %%A", "A"],
  ["%% X ` X %%A `b` %%X%%C `%%d%%`", "A `b` C `%%d%%`"],
  ["```ad-note\nA %%X%% `%%b%%`\n```", "```ad-note\nA  `%%b%%`\n```"],
  ["A\n\n    B %%X%%", "A\n\n    B", { templates: true }],
  ["100%% sure %% X %% and 50%% done", "100%% sure  and 50%% done"],
  ["In 2024%% X %% too", "In 2024 too"],
  ["%%time to leave%%A", "A"],
  ["%%time spent: 50%% A", "A"],
  ["%% X is 50%% A", "A"],
  ['"%%X%%"', '""'],
]) {
  test(`a comment goes: ${JSON.stringify(markdown)}`, (t) => {
    const { text, lines } = remove(markdown, settings);
    t.deepEqual([text, lines.unclosed], [expected, undefined]);
  });
}

for (const [markdown, settings] of [
  ["100%% sure"],
  ['Call printf("%%") or printf("%d%%\\n").'],
  ["Run %%time or %%bash"],
  ["for %%i in (a) do echo %%i"],
  ["In R, 5 %% 2 is 1."],
  ["\\%% and https://example.com/a%%b"],
  ["<!-- a %% b -->"],
  ["`%%a%%`\n\n```mermaid\n%% a\n%% b\n```\n\n    %%c%%"],
  ['<script>a("%% b %%")</script>\n\n<div class="mermaid">\n%%{init: {}}%%\n</div>'],
  ["{% highlight tex %}\n%% a\n{% endhighlight %}"],
  ["$$\n%% a\nx\n$$", { math: true }],
]) {
  test(`no comment: ${JSON.stringify(markdown)}`, (t) => t.is(remove(markdown, settings).text, markdown));
}

for (const [markdown, expected, line] of [
  ["A\n\n%%\nX", "A\n\n", 2],
  ["A %%X%% B %% X\n\nX", "A  B", 0],
  ["A\n\n%%\n\n```\n%% remark\n```", "A\n\n", 2],
  ["100%% sure\n\n%%\nX", "100", 0],
]) {
  test(`an unclosed comment hides the rest: ${JSON.stringify(markdown)}`, (t) => {
    const { text, lines } = remove(markdown);
    t.deepEqual([text, lines.unclosed], [expected, line]);
  });
}

test("each line that is left knows where it was", (t) => {
  const { text, formerLine } = remove("%%X%%\n1\n%%X%%\n%%X%%\n4 %%\nX\n%%\n7\n%%\nX\n%%\n11");
  const lines = text.split("\n").flatMap((line, index) => (line ? [[Number(line), formerLine(index)]] : []));
  t.deepEqual(
    lines,
    [1, 4, 7, 11].map((line) => [line, line]),
  );
});

test("many comments and stray backticks take time in line with their number", (t) => {
  t.timeout(20_000);
  t.is(remove("a%%X%% ".repeat(30_000)).text.length, 60_000);
  t.false(remove("%% X ` X %% `b`\n\n".repeat(5_000)).text.includes("X"));
});

test("comments go from data at any depth, but not from a password or from code", (t) => {
  const data = {
    title: "A %% X",
    tags: ["a%%X%%", "b"],
    cover: { alt: "%%X%% c" },
    password: "%%a%%",
    graph: "%% a",
  };
  t.deepEqual(removeCommentsFromData(data, Object.keys(data)), {
    changes: { title: "A", tags: ["a", "b"], cover: { alt: "c" } },
    unclosed: ["title"],
  });
});

test("a comment in HTML leaves only its bare tags", (t) => {
  const html = '<p>A %%X <img src="X"></p><p><a href="X">X</a>%% B <code>%%c%%</code></p>';
  t.is(removeCommentsFromHtml(html), "<p>A </p><p><a></a> B <code>%%c%%</code></p>");
});

for (const [html, expected = html] of [
  ["<p>a<!-- X\n<b> -->b<!--X--!>c<!-->d</p><!-- X", "<p>abcd</p>"],
  ['<a title="> <!-- a -->">b</a>'],
  ['<script>"<!-- a -->"</script><textarea><!-- b --></textarea>'],
  ["<code>&lt;!-- a --&gt;</code>"],
]) {
  test(`HTML comments: ${JSON.stringify(html)}`, (t) => t.is(withoutComments(html), expected));
}

test("plain text loses an HTML comment, but may speak of one", (t) => {
  const kept = "Use <!--more-->, `<!-- a -->` or <!-- alone";
  t.is(textWithoutComments(`<!-- X --> A <!-- X --> b. ${kept}`), `A b. ${kept}`);
});
