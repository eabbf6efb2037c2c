import test from "ava";
import { outlineOf } from "../../lib/html/outline.ts";
import { zolaDialect } from "../../lib/importers/zola/dialect.ts";
import { translateFence } from "../../lib/importers/zola/fences.ts";
import { translateShortcodes } from "../../lib/importers/zola/shortcodes.ts";
import { createParser } from "../../lib/markdown/parser.ts";

for (const [markdown, ids, anchors = "on"] of [
  ["## Version 1.2\n## Q&A\n## `max_size`\n## It's Café", ["version-1-2", "q-a", "max-size", "it-s-cafe"]],
  ["## 你好什么\n## Привет\n## 🎉 Done", ["ni-hao-shen-me", "privet", "tada-done"]],
  ["## A\n## A\n## B {#a .wide}", ["a-1", "a-2", "a"]],
  ["## Été à 2", ["Été_à_2"], "safe"],
]) {
  test(`the ids of ${JSON.stringify(markdown)}`, (t) => {
    const parser = createParser({}, [], (md) => zolaDialect(md, anchors));
    const html = parser.parse(markdown, { source: "a.md", word: () => undefined });
    t.deepEqual(
      outlineOf(html).children.map(({ id }) => id),
      ids,
    );
  });
}

for (const [written, expected = written] of [
  ['{{ a(b="c", d=1.5, e=true) }}', '{{< a b="c" d="1.5" e="true" />}}'],
  ["{{a(b='say \"x\"', c=[1, `y]`])}}", '{{< a b=`say "x"` c="1,y]" />}}'],
  ['{{ a(b=">}}") }}', '{{< a b="> }}" />}}'],
  ["{{ a(\nb=1\n) }}", '{{< a b="1" \n\n/>}}'],
  ["{% a() %}{% b() %}x{% end %}{% end %}", "{{< a >}}{{< b >}}x{{< /b >}}{{< /a >}}"],
  ['```\n{{/* a(b="c") */}}\n```', '```\n{{ a(b="c") }}\n```'],
  ["{%/* a() */%}x{%/* end */%}", "{% a() %}x{% end %}"],
  ["`{{ a() }}`"],
  ["{{ name }} {% if x %} {% end %}"],
  ["{% a() %} is never closed"],
]) {
  test(`shortcodes: ${JSON.stringify(written)}`, (t) => {
    t.is(translateShortcodes(written), expected);
  });
}

test("hidden lines leave a fence, and its marks stay on their lines", (t) => {
  const fence = { info: "rust,linenos,hl_lines=3,hide_lines=1-2,name=a b.rs", content: "a\nb\nc\nd\n" };
  translateFence(fence);
  t.deepEqual(fence, { info: 'rust,linenos,hl_lines="1",title="a b.rs"', content: "c\nd\n" });
});
