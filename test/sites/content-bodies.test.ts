import test from "ava";
import { problemsOf, useGraph } from "../support/graph.ts";
import { buildSite, createSite, page } from "../support/site.ts";

const TARGET = 'href="/posts/target/"';
const post = (body, fields) => page({ date: "2024-01-15", ...fields }, body);

/** A name, a body, and what its HTML holds. */
const BODIES = [
  ["span", "`{{ x }} {% y %} ${#z}`", "<code>{{ x }} {% y %} ${#z}</code>"],
  ["fence", "```\n{{ x }} {% y %} ${#z}\n```", "<code>{{ x }} {% y %} ${#z}\n</code>"],
  ["indented", "    {% endif %}", "<code>{% endif %}\n</code>"],
  ["unknown-language", "```nosuch\na < b\n```", "a &lt; b"],
  ["raw", "{% raw %}{{ kept }}{% endraw %}", "<p>{{ kept }}</p>"],
  ["jekyll-highlight", "{% highlight ruby %}\nputs 1\n{% endhighlight %}", 'class="language-ruby"'],
  ["jekyll-link", "[a]({% link _posts/2024-01-01-target.md %})", TARGET],
  ["jekyll-post-url", "[a]({{ site.baseurl }}{% post_url 2024-01-01-target %})", TARGET],
  ["hugo-ref", '[a]({{< ref "2024-01-01-target.md" >}})', TARGET],
  ["hugo-relref", '[a]({{< relref "target#part" >}})', 'href="/posts/target/#part"'],
  ["hugo-figure", '{{< figure src="shared.png" caption="Hi" >}}', '<img src="/posts/shared.png"'],
  ["hugo-highlight", "{{< highlight go >}}\nx := 1\n{{< /highlight >}}", 'class="language-go"'],
  ["hugo-escaped", "`{{</* note */>}}`", "<code>{{&lt; note &gt;}}</code>"],
  ["hexo-link", "{% post_link target %}", `<a ${TARGET}>The Target</a>`],
  ["hexo-image", "{% asset_img own.png Mine %}", '<img src="/posts/hexo-image/own.png" alt="Mine">'],
  ["zola", "[a](@/_posts/2024-01-01-target.md)", TARGET],
  ["embed", "![[shared.png]]", '<img src="/posts/shared.png"'],
];

useGraph(
  test,
  {
    ...Object.fromEntries(BODIES.map(([name, body]) => [`posts/${name}.md`, post(body)])),
    "_posts/2024-01-01-target.md": page({ title: "The Target" }, "## Part"),
    "posts/shared.png": "shared",
    "posts/hexo-image/own.png": "own",
    "posts/prose.md": post("{% gist 1 %}\n\n{% gist 2 %} and {{ name }}"),
    "posts/more.md": post("One.\n\nTwo.\n<!--more-->\nThree."),
    "posts/spaced-more.md": post("One.\n\nTwo.\n\n<!-- more -->\n\nThree."),
    "posts/headings.md": post("## Same\n\n## Same\n\n## 日本語\n\n## 🎉\n\n## Own {#mine}\n\n## ?"),
    "posts/bundle/index.md": post("A ![photo](photo.jpg) and [data](files/data.csv).", {
      date: "2024-03-01",
    }),
    "posts/bundle/photo.jpg": "photo",
    "posts/bundle/files/data.csv": "a,b",
    "posts/control.md": post("Bell \u0007 and \u001b, `]]>` & more", {
      title: "A \b & ]]>",
      date: "2024-03-02",
    }),
  },
  { options: { site: { url: "https://example.com" } } },
);

for (const [name, , expected] of BODIES) {
  test(`${name} has its meaning`, (t) => {
    const { content } = t.context.entries[`posts/${name}.md`];
    t.true(content.includes(expected), content);
    t.deepEqual(problemsOf(t.context.log, `posts/${name}.md`), []);
  });
}

test("a tag in prose is text, with one warning for its name", (t) => {
  t.is(
    t.context.entries["posts/prose.md"].content,
    "<p>{% gist 1 %}</p>\n<p>{% gist 2 %} and {{ name }}</p>\n",
  );
  t.deepEqual(problemsOf(t.context.log, "posts/prose.md"), [
    '4: {% gist 1 %} is shown as text, here and in 1 more place. Turn on "markdown.templates" to run it, or put it in backticks.',
    '6: {{ name }} is shown as text. Turn on "markdown.templates" to run it, or put it in backticks.',
  ]);
});

test("with markdown.templates the site's engine runs on prose, and code stays literal", async (t) => {
  const site = await buildSite(
    t,
    { "a.md": page({ name: "Ada" }, "{{ name }} {% shout 'hi' %} `{{ name }}`\n\n```\n{% nosuch %}\n```") },
    {
      options: { markdown: { templates: true } },
      before: 'c.addShortcode("shout", (text) => text.toUpperCase());',
    },
  );
  t.regex(site.read("/a/"), /<p>Ada HI <code>{{ name }}<\/code><\/p>\n<pre[^>]*><code>{% nosuch %}/);
  t.notRegex(site.log, /warning/);
});

test("with markdown.templates Jekyll's URL filters work, and a Hugo shortcode is still warned of", async (t) => {
  const site = await buildSite(
    t,
    { "a.md": page({ to: "/a/" }, "[me]({{ to | relative_url }})\n\n{{< note >}}") },
    { options: { markdown: { templates: true } } },
  );
  t.true(site.read("/a/").includes('<p><a href="/a/">me</a></p>'));
  t.regex(problemsOf(site.log, "a.md").join(), /^6: {{< note >}} is shown as text/);
});

for (const engine of ["liquid", "njk"]) {
  test(`each tag that fails in ${engine} is named with its line, and no stack trace`, async (t) => {
    const site = createSite(
      t,
      { "a.md": page({}, "```\none\ntwo\n```\n\n{% nosuch %}"), "b.md": "{% other %}" },
      {
        options: { markdown: { templates: true } },
        after: `return { markdownTemplateEngine: "${engine}" };`,
      },
    );
    const { code, log } = await site.tryBuild();
    t.is(code, 1);
    t.regex(log, /a\.md:8: a template tag failed: [^\n(]*nosuch[^\n(]*\. Correct it/);
    t.regex(log, /b\.md:1: a template tag failed: .*other/);
    t.notRegex(log, /^(\[11ty\])?\s+at /m);
  });
}

test("the summary ends at the mark, in either spelling", (t) => {
  for (const name of ["more", "spaced-more"]) {
    const { summary, truncated } = t.context.entries[`posts/${name}.md`];
    t.deepEqual([summary.replaceAll("\n", ""), truncated], ["<p>One.</p><p>Two.</p>", true]);
  }
});

test("headings have unique ids, which the contents list matches", (t) => {
  const { content, toc } = t.context.entries["posts/headings.md"];
  const ids = ["same", "same-1", "日本語", "u1f389", "mine", "u3f"];
  t.deepEqual(content.match(/(?<=<h2 id=")[^"]*/g), ids);
  t.deepEqual(
    toc.children.map(({ id }) => id),
    ids,
  );
});

test("files beside a post are copied with it, and are right in lists and feeds", (t) => {
  const { site } = t.context;
  t.is(site.read("/posts/bundle/photo.jpg"), "photo");
  t.is(site.read("/posts/hexo-image/own.png"), "own");
  t.is(site.read("/posts/bundle/files/data.csv"), "a,b");
  t.true(site.read("/").includes('href="/posts/bundle/files/data.csv"'));
  t.true(site.read("/atom.xml").includes("https://example.com/posts/bundle/photo.jpg"));
});

test("control characters reach no feed", (t) => {
  for (const url of ["/feed.xml", "/atom.xml", "/sitemap.xml"]) {
    const xml = t.context.site.read(url);
    t.true(xml.includes("/posts/control/"));
    t.notRegex(xml, /(?![\t\n\r])\p{Cc}/u);
    t.notRegex(xml.replace(/<!\[CDATA\[.*?\]\]>/gs, ""), /\]\]>|&(?!#?\w+;)/);
  }
});
