import test from "ava";
import { sharedBuild } from "../support/shared-build.ts";
import { page } from "../support/site.ts";
import { attributes, elements, links, missing, prose, textOf, texts } from "./output.ts";

const HEADINGS = [
  ["First Steps", "first-steps"],
  ["First Steps", "first-steps-1"],
  ["Chosen {#own-id}", "own-id"],
  ["Version 1.2", "version-1-2"],
  ["Q&A", "q-and-a"],
  ["max_size", "max-size"],
  ["Read/write", "read-write"],
  ["Café", "cafe"],
  ["What's new?", "whats-new"],
  ["C++ and C#", "c-plus-plus-and-c-sharp"],
  ["The `sort` *filter*", "the-sort-filter"],
  ["日本語 入門", "日本語-入門"],
  ["Привет, мир", "привет-мир"],
];

const LINKS = [
  ["[text](../guide/Set Up.md#first-steps)", "/guide/set-up/#first-steps"],
  ["[text](/guide/set-up/)", "/guide/set-up/"],
  ["[text](data.csv)", "/cases/data.csv"],
  ["[[set up]]", "/guide/set-up/"],
  ["[[guide/Set Up]]", "/guide/set-up/"],
  ["[[Set Up#First Steps|label]]", "/guide/set-up/#first-steps"],
  ["[[Nickname]]", "/guide/set-up/"],
  ["[[Installing]]", "/guide/set-up/"],
  ["[text]({% link guide/Set Up.md %})", "/guide/set-up/"],
  ["[text]({% post_url 2024-01-15-hello %})", "/posts/hello/"],
  ["[text]({{ site.baseurl }}/posts/hello/)", "/posts/hello/"],
  ['[text]({{ "/posts/hello/" | relative_url }})', "/posts/hello/"],
  ['[text]({{< ref "/guide/Set Up.md" >}})', "/guide/set-up/"],
  ['[text]({{< relref "../guide/Set Up.md" >}})', "/guide/set-up/"],
  ["{% post_link hello Hello %}", "/posts/hello/"],
  ["[text]({% post_path hello %})", "/posts/hello/"],
  ["{% asset_link data.csv Data %}", "/cases/data.csv"],
  ["[text]({% asset_path data.csv %})", "/cases/data.csv"],
  ["[text](@/posts/2024-01-15-hello.md)", "/posts/hello/"],
];

const DOT = "/cases/dot.svg";

/** Markdown, and the element that it gives: its name, then its text or its attributes. */
const SYNTAX = [
  ["![A dot](dot.svg)", "img", { src: DOT, alt: "A dot" }],
  ["![[dot.svg]]", "img", { src: DOT }],
  ["![[dot.svg|A dot|300]]", "img", { src: DOT, alt: "A dot", width: "300" }],
  ["![[song.mp3]]", "audio", { src: "/cases/song.mp3" }],
  ["![[film.mp4]]", "video", { src: "/cases/film.mp4" }],
  ["{% asset_img dot.svg A dot %}", "img", { src: DOT, alt: "A dot" }],
  ['{{< figure src="dot.svg" caption="A dot" >}}', "figcaption", "A dot"],
  ["Some ==marked== words.", "mark", "marked"],
  ["Shown %%hidden%% words.", "p", "Shown words."],
  ["Shown {% comment %}hidden{% endcomment %} words.", "p", "Shown words."],
  ["{% raw %}`{{ x }}`{% endraw %}", "p", "{{ x }}"],
  ["`{{ x }} {% y %} [[Set Up]]`", "code", "{{ x }} {% y %} [[Set Up]]"],
  ["`{{</* note */>}}`", "code", "{{< note >}}"],
  ["{% highlight js %}\nlet a;\n{% endhighlight %}", "code", "let a;"],
  ["{{< highlight js >}}\nlet a;\n{{< /highlight >}}", "code", "let a;"],
  ["```js\nlet a;\n```", "span", "let"],
  ["Words.\n{: .lead}", "p", { class: "lead" }],
  ["* Contents\n{:toc}\n\n## One", "li", "One"],
  ["| A |\n| - |\n| cell |", "td", "cell"],
  ["- [x] Done", "input", { type: "checkbox" }],
  ["It costs $5 or $6.", "p", "It costs $5 or $6."],
];

const cases = (prefix, rows) =>
  Object.fromEntries(
    rows.map(([text], index) => [`cases/${prefix}${index}.md`, page({ title: "Case" }, text)]),
  );

const site = sharedBuild(
  test,
  {
    ...cases("link", LINKS),
    ...cases("syntax", SYNTAX),
    "cases/dot.svg": "<svg/>",
    "cases/data.csv": "a,b",
    "cases/song.mp3": "song",
    "cases/film.mp4": "film",
    "guide/Set Up.md": page(
      { title: "Installing", aliases: ["Nickname"] },
      HEADINGS.map(([text]) => `## ${text}`).join("\n\n"),
    ),
    "posts/2024-01-15-hello.md": "Words.",
    "footnote.md": "Words.[^a]\n\n[^a]: A note.",
    "callout.md": "> [!warning]\n> Hot water.",
    "diagram.md": "```mermaid\ngraph TD\n```",
  },
  { options: { strict: true, pages: { search: false } } },
);

test("headings keep their ids", (t) => {
  t.deepEqual(
    attributes(prose(site.read("/guide/set-up/")), "h2", "id"),
    HEADINGS.map(([, id]) => id),
  );
});

for (const [index, [markdown, url]] of LINKS.entries()) {
  test(`${markdown} leads to ${url}`, (t) => {
    t.deepEqual(links(prose(site.read(`/cases/link${index}/`))), [url]);
  });
}

for (const [index, [markdown, name, expected]] of SYNTAX.entries()) {
  test(`${JSON.stringify(markdown)} gives <${name}>`, (t) => {
    const content = prose(site.read(`/cases/syntax${index}/`));
    if (typeof expected === "string") t.deepEqual(missing(texts(content, name), [expected]), []);
    else t.like(elements(content, name)[0].attribs, expected);
  });
}

test("a file that a page uses is published", (t) => {
  t.deepEqual([site.read(DOT), site.read("/cases/data.csv")], ["<svg/>", "a,b"]);
});

test("a footnote's mark links to its text", (t) => {
  const content = prose(site.read("/footnote/"));
  t.regex(texts(content, "*", { id: links(content)[0].slice(1) })[0], /^A note\./);
});

test("a callout shows its label in place of its marker", (t) => {
  t.regex(textOf(prose(site.read("/callout/"))), /^Warning ?Hot water\.$/);
});

test("a mermaid fence loads the diagram scripts", (t) => {
  const scripts = attributes(site.read("/diagram/"), "script", "src");
  t.deepEqual(missing(scripts, ["/almanac/mermaid.js", "/almanac/diagrams.js"]), []);
});
