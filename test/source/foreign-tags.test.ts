import test from "ava";
import { formatProblem } from "../../lib/problems.ts";
import { maskCode } from "../../lib/source/code.ts";
import { translateTags } from "../../lib/source/foreign-tags.ts";

const translate = (body, templates = false) => translateTags(body, { file: "a.md", bodyLine: 5, templates });

for (const [body, markdown] of [
  ["a {% raw %}{{ x }} {{<y>}} `{{<z>}}`{% endraw %} b", "a {{ x }} {{&lt;y&gt;}} `{{<z>}}` b"],
  ["{%- raw -%}\n```\n{{ x }}\n```{% endraw %}\n{% post_url a %}", "\n```\n{{ x }}\n```\npage:a"],
  ["{% highlight c++ linenos %}\n{{ x }}\n{% endhighlight %}", "```c++ linenos\n{{ x }}\n```"],
  ["{% highlight md %}\n```\n{% endhighlight %}\n{% post_url a %}", "````md\n```\n````\npage:a"],
  ["{% highlight liquid %}\n{% raw %}\n{{ x }}\n{% endraw %}\n{% endhighlight %}", "```liquid\n{{ x }}\n```"],
  [
    "1. a\n   {% highlight sh %}\nls\n\npwd\n   {% endhighlight %}",
    "1. a\n   ```sh\n   ls\n   \n   pwd\n   ```",
  ],
  ["- {% highlight sh %}\n  ls\n  {% endhighlight %}", "- ```sh\n  ls\n  ```"],
  ["> {% highlight sh %}\n> ls\n> {% endhighlight %}", "> ```sh\n> ls\n> ```"],
  ["<div>\n{% highlight sh %}\nls\n{% endhighlight %}\n</div>", "<div>\n\n```sh\nls\n```\n</div>"],
  ["Run {% highlight sh %}ls{% endhighlight %} now", "Run `ls` now"],
  ['{{< highlight go "linenos=table" >}}\nx\n{{< / highlight >}}', "```go linenos=table\nx\n```"],
  ["{% codeblock Demo lang:js %}\nx\n{% endcodeblock %}", '```js title="Demo"\nx\n```'],
  ["a\n{% comment %}\n```\n{% endcomment %}\nb {% comment %}x{% endcomment %}c", "a\n\n\n\nb c"],
  ["[a]({% link _docs/my (old) é.md %}#x)", "[a](page:/_docs/my%20%28old%29%20%C3%A9.md#x)"],
  ["![a]({% link /assets/a.png %})", "![a](/assets/a.png)"],
  ["[a]: {{ site.baseurl }}/{% post_url 2020/2020-01-01-a %}", "[a]: page:2020-01-01-a"],
  ["[a]({{ site.url }}{{site.baseurl}}/x) [b]({{ site.baseurl }})", "[a](/x) [b](/)"],
  [`<a href="{{ 'x y' | relative_url }}">`, '<a href="/x%20y">'],
  [
    '[a]({{< ref "b.md#c" >}}) [d]({{% relref path="/e" %}}) [f]({{<ref "#g">}})',
    "[a](page:b.md#c) [d](page:/e) [f](#g)",
  ],
  [
    "{{</* x a */>}} `{{%/* y */%}}`\n```\n{{</* /x */>}}\n```",
    "{{&lt; x a &gt;}} `{{% y %}}`\n```\n{{< /x >}}\n```",
  ],
  [
    "{% asset_img a.png %} {% asset_img wide 'b c.png' 500 A [cat] %}",
    "![](a.png) ![A \\[cat\\]](b%20c.png)",
  ],
  ["{% asset_link a.pdf %} {% asset_path a.pdf %}", "[a.pdf](a.pdf) a.pdf"],
  [
    "{% post_link a %} {% post_link a 'The *A*' false %} {% post_path a %}",
    "[](page:a) [The \\*A\\*](page:a) page:a",
  ],
]) {
  test(`translates ${JSON.stringify(body)}`, (t) => {
    t.deepEqual(translate(body), { markdown, shortcodes: [], unknown: [], problems: [] });
  });
}

const CODE = [
  "```\n{% link a.md %} ${#z}\n```",
  "- a\n\n  > ~~~\n  > {{ x }}\n  > ~~~",
  "a\n\n    {{ x }}",
  "`` ` {{ x }}\n{% y %}``",
  "| a |\n|---|\n| `{{ x }}` |",
  "<div><pre>\n\n{{ x }}\n\n</pre></div>",
  "a <code>{{ x }}</code>",
  "`{% raw %}{{ x }}{% endraw %}`",
];

for (const body of [
  ...CODE,
  "$x^{{2}} + {{a}}$",
  "\\(1 + {{a}}\\) \\[\n\\frac{1}{{b}}\n\\]",
  "$$\n\\frac{{a}}{{b}}\n$$",
  "Open with {{ and close with `}}`",
]) {
  test(`leaves ${JSON.stringify(body)}`, (t) => {
    t.deepEqual(translate(body), { markdown: body, shortcodes: [], unknown: [], problems: [] });
  });
}

for (const body of CODE) {
  test(`masks ${JSON.stringify(body)}`, (t) => {
    const { masked, restore } = maskCode(`{{ name }}\n\n${body}`);
    const rendered = masked.replace("{{ name }}", "Ann");
    t.false(rendered.includes("{"));
    t.is(restore(rendered), `Ann\n\n${body}`);
  });
}

for (const [body, names] of [
  ["{% if a %}{% else %}{% endif %}", ["if", "if", "if"]],
  ["{% quote() %}a{% end %} {{ video(id=1) }}", ["quote", "quote", "video"]],
  ["$5 for {{ x }} or $6", ["x"]],
  ["\\`{{ x }}` and a lone ``", ["x"]],
  ["- a\n\n    {{ x }}", ["x"]],
  ["[^1]: a\n\n    {{ x }}", ["x"]],
  ["{% link Home https://example.com %}", ["link"]],
]) {
  test(`lists ${JSON.stringify(body)}`, (t) => {
    const { markdown, unknown } = translate(body);
    t.deepEqual([markdown, unknown.map(({ name }) => name)], [body, names]);
  });
}

test("an unknown tag keeps its text and has its line", (t) => {
  t.deepEqual(translate("{{<note>}}\n{{ site.title }}\n{{< /note >}}"), {
    markdown: "{{&lt;note&gt;}}\n{{ site.title }}\n{{&lt; /note &gt;}}",
    shortcodes: [],
    unknown: [
      { name: "note", written: "{{<note>}}", line: 5 },
      { name: "site.title", written: "{{ site.title }}", line: 6 },
      { name: "note", written: "{{< /note >}}", line: 7 },
    ],
    problems: [],
  });
});

test("with templates on, the engine's tags are left and Hugo's are hidden from it", (t) => {
  const kept = '{% if a < b %}{{ x }}{% link "a", "b" %}{% endif %}{% raw %}{% post_url a %}{% endraw %}';
  t.deepEqual(translate(`${kept} {% post_url a %} {{< y >}}`, true), {
    markdown: `${kept} page:a &#123;&#123;&lt; y &gt;}}`,
    shortcodes: [],
    unknown: [{ name: "y", written: "{{< y >}}", line: 5 }],
    problems: [],
  });
});

for (const [body, message] of [
  ["\n{% raw %}", 'a.md:6: "raw" is never closed, so it runs to the end of the page. Add {% endraw %}.'],
  [
    "{{< highlight go >}}",
    'a.md:5: "highlight" is never closed, so it is shown as text. Add {{< /highlight >}}.',
  ],
]) {
  test(`warns of ${JSON.stringify(body)}`, (t) => {
    t.deepEqual(translate(body).problems.map(formatProblem), [message]);
  });
}
