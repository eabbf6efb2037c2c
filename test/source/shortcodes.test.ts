import test from "ava";
import MarkdownIt from "markdown-it";
import { translateTags } from "../../lib/source/foreign-tags.ts";
import { fillShortcodes } from "../../lib/source/shortcodes/fill.ts";
import { withTags } from "../../lib/source/shortcodes/markers.ts";

const md = new MarkdownIt({ html: true });
const SHORTCODES = {
  box: (_, inner = "") => `<div>${inner}</div>`,
  key: (_, inner = "") => `<kbd>${inner}</kbd>`,
  say: ({ args }) => args[0],
};
const translate = (body) =>
  translateTags(body, {
    file: "a.md",
    bodyLine: 5,
    templates: false,
    hasShortcode: (name) => name in SHORTCODES,
  });

async function render(body, isSanitized = false) {
  const { markdown, shortcodes } = translate(body);
  const run = async (number, inner) => SHORTCODES[shortcodes[number].name](shortcodes[number], inner);
  return (await fillShortcodes(md.render(markdown), run, isSanitized)).replaceAll("\n", "");
}

for (const [body, html] of [
  ["a {{< say b >}} c", "<p>a b c</p>"],
  ["{{< box >}}", "<div></div>"],
  ["a\n{{< box />}}\n{{< box >}}\n*b*", "<p>a</p><div></div><div></div><p><em>b</em></p>"],
  ["{{< key >}}_a_{{< /key >}} b", "<p><kbd><em>a</em></kbd> b</p>"],
  ["a {{% key %}}b\nc{{% /key %}}", "<p>a <kbd>bc</kbd></p>"],
  ["a\n{{< box >}}\n- b\n{{< /box >}}\nc", "<p>a</p><div><ul><li>b</li></ul></div><p>c</p>"],
  ["{{< box >}}a\n\nb{{< /box >}} c", "<div><p>a</p><p>b</p></div><p>c</p>"],
  [
    "{{< box >}}\n  {{< box >}}\n    *a*\n  {{< /box >}}\n{{< /box >}}",
    "<div><div><p><em>a</em></p></div></div>",
  ],
  ["{{< box >}}\n\n    a\n{{< /box >}}", "<div><pre><code>a</code></pre></div>"],
  ["- {{< box >}}\n  a\n{{< /box >}}\n- b", "<ul><li><div>a</div></li><li>b</li></ul>"],
  ["> {{< box >}}\n> a\n> {{< /box >}}", "<blockquote><div><p>a</p></div></blockquote>"],
  ["{{< box >}}\n<hr>\n{{< /box >}}\n*a*", "<div><hr></div><p><em>a</em></p>"],
  ["{{< box >}}\n[a]\n{{< /box >}}\n\n[a]: /b", '<div><p><a href="/b">a</a></p></div>'],
  ["{{< box >}}{{< key >}}a{{< /box >}}", "<div><kbd></kbd>a</div>"],
  ["[a]({{< say /b/ >}}c)", '<p><a href="/b/c">a</a></p>'],
  ['<i title="{{< say `"<b>x</b>` >}}">a</i>', '<p><i title="&quot;x">a</i></p>'],
  ["`{{< box >}}` {{</* box */>}}", "<p><code>{{&lt; box &gt;}}</code> {{&lt; box &gt;}}</p>"],
]) {
  test(`renders ${JSON.stringify(body)}`, async (t) => t.is(await render(body), html));
}

test("a shortcode keeps its arguments, its line and its inner text as written", (t) => {
  const body = 'a\n{{< box one "two three" b="c \\"d\\"" e=4 >}}\n*f*\n{{< /box >}}';
  const { shortcodes, markdown } = translate(body);
  t.like(shortcodes[0], {
    args: ["one", "two three"],
    params: { b: 'c "d"', e: "4" },
    line: 6,
    raw: "\n*f*\n",
  });
  t.is(withTags(markdown, shortcodes), body);
});

test("a closing tag that closes nothing is text, with a warning", async (t) => {
  t.is(await render("a {{< /box >}}"), "<p>a {{&lt; /box &gt;}}</p>");
  t.like(translate("\n{{< /box >}}").problems[0], { severity: "warning", line: 6 });
});

test("pairs nest no deeper than the limit", (t) => {
  const { shortcodes, problems } = translate("{{< box >}}".repeat(103) + "{{< /box >}}".repeat(103));
  t.deepEqual([shortcodes.filter(({ closer }) => closer).length, problems.length], [100, 3]);
});

test("on a sanitized site, a shortcode in an attribute cannot make a script URL", async (t) => {
  t.is(
    await render('<a href="java{{< say script:x >}}">a</a>', true),
    '<p><a href="javascript%3Ax">a</a></p>',
  );
});
