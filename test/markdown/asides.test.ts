import test from "ava";
import { createParser } from "../../lib/markdown/parser.ts";
import { parse, rendersAs } from "./parse.ts";

for (const [aside, callout] of [
  [":::tip\nA\n:::", "> [!tip]\n> A"],
  [":::tip[*T*]{icon=a}\nA\n:::", "> [!tip] *T*\n> A"],
  ["B\n::: tip T\n- A\n:::\nC", "B\n> [!tip] T\n> - A\n\nC"],
  ['::: {.callout-note title="T"}\nA\n:::', "> [!note] T\n> A"],
  [":::details T\nA\n:::", "> [!details]- T\n> A"],
  ["::::note\n:::tip\nA\n:::\nB\n::::", "> [!note]\n> > [!tip]\n> > A\n>\n> B"],
  [":::note\n```\n:::\n```\n:::", "> [!note]\n> ```\n> :::\n> ```"],
  [":::note\n<div>A</div>\n:::\nB", "> [!note]\n> <div>A</div>\n\nB"],
  ["- :::note\n  A\n  :::\n- B", "- > [!note]\n  > A\n- B"],
  ["> :::note\n> A\n> :::", "> > [!note]\n> > A"],
  ['!!! note "T"\n    A\nB', "> [!note] T\n> A\n\nB"],
  ["!!! note inline end\n\n    A %%secret%%\n\n    B", "> [!note]\n> A\n>\n> B"],
  ["??? faq\n    ???+ tip T\n        A", "> [!faq]-\n> > [!tip]+ T\n> > A"],
  ['!!! note "T"', "> [!note] T"],
]) {
  test(`is a callout: ${JSON.stringify(aside)}`, (t) => {
    for (const sanitize of [false, true])
      t.is(parse(aside, { sanitize }).html, parse(callout, { sanitize }).html);
  });
}

rendersAs("no aside", [
  ["!!! what a day\nit was", "<p>!!! what a day\nit was</p>"],
  [":::", "<p>:::</p>"],
]);

test("an aside that is never closed stays text, with one notice", (t) => {
  const problems = [];
  const page = { source: "a.md", bodyLine: 4, word: () => undefined, report: (one) => problems.push(one) };
  t.is(createParser({}).parse("A\n:::tip\nB", page), "<p>A\n:::tip\nB</p>\n");
  t.like(problems, [{ kind: "aside", line: 5 }]);
  t.is(problems.length, 1);
});

test("a site's own rule for a container comes first", (t) => {
  const rule = (state, line, end) => {
    state.push("hr", "hr", 0);
    state.line = end;
    return true;
  };
  const amendments = [(md) => md.block.ruler.before("fence", "container_tip", rule)];
  t.is(parse(":::tip\nA\n:::", { amendments }).html, "<hr>\n");
});
