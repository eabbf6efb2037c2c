import fs from "node:fs";
import test from "ava";
import yaml from "js-yaml";
import { fillArchetype } from "../../lib/cli/archetype.ts";
import { describeDraft } from "../../lib/cli/draft.ts";
import { readSource } from "../../lib/source/read.ts";
import { holds, textFrom } from "../text/property.ts";

const NOW = new Date("2024-01-15T23:30:00Z");
const BUILT_IN = fs.readFileSync(new URL("../../theme/archetypes/post.md", import.meta.url), "utf8");
const fill = (archetype, title) => fillArchetype(archetype, describeDraft(title, NOW, "UTC"), "post.md");

const titles = textFrom(
  "\"¦'¦: ¦ #¦\n¦\r¦\t¦\n---\n¦---¦...¦$&¦$1¦$`¦\\¦{{ date }}¦{¦}¦[¦]¦,¦🎉¦日本語¦ ¦null¦1.10¦/¦..¦\x00¦\x7f¦\x85¦\u2028¦\uFEFF¦\uE000date\uE001¦word",
  1,
);

const EVERY_STYLE = `---
# A comment about {{ title }}.
title: {{ title }} # plain
single: '{{title}}'
double: "About {{ title }}!"
list: [first, {{ title }}]
cover:
  # Nested, and after a comment.
  alt:
    &alt Cover of {{ title }}
again: *alt
block: |
  One
  {{ title }}
items:
  - {{ slug }}
  - last
---
`;

holds("any title reads back the same, in Almanac and in plain YAML", [titles], (title) => {
  const text = fill(BUILT_IN, title);
  const { frontMatter, problems, body } = readSource(Buffer.from(text), "post.md");
  const plain = yaml.load(text.slice("---".length, text.indexOf("\n---")));
  return frontMatter.title === title && plain.title === title && problems.length === 0 && body === "";
});

holds("any title survives every style of YAML value", [titles], (title) => {
  const { frontMatter, problems } = readSource(Buffer.from(fill(EVERY_STYLE, title)), "post.md");
  const expected = {
    date: "2024-01-15",
    title,
    single: title,
    double: `About ${title}!`,
    list: ["first", title],
    cover: { alt: `Cover of ${title}` },
    again: `Cover of ${title}`,
    block: `One\n${title}\n`,
    items: [describeDraft(title, NOW, "UTC").slug, "last"],
    draft: true,
  };
  return problems.length === 0 && JSON.stringify(frontMatter) === JSON.stringify(expected);
});

holds("any title gives a file name that every system takes", [titles], (title) => {
  const { fileName } = describeDraft(title.repeat(9), NOW, "UTC");
  return (
    /^2024-01-15-[\p{L}\p{N}][\p{L}\p{N}\p{M}-]*\.md$/u.test(fileName) && Buffer.byteLength(fileName) < 255
  );
});

test("the date is the day in the site's zone", (t) => {
  t.is(describeDraft("A", NOW, "Asia/Tokyo").fileName, "2024-01-16-a.md");
  t.is(describeDraft("A", NOW, "America/Lima").fileName, "2024-01-15-a.md");
});

test("comments, order and other braces stay as written", (t) => {
  const archetype = `---
draft: false # on purpose
title: "Review: {{ title }}"
tags: [ books ]
date: {{ date }}
---
# {{ title }}

{{ other }} on {{date}}
`;
  t.is(
    fill(archetype, "$& Sons"),
    `---
draft: false # on purpose
title: "Review: $& Sons"
tags: [ books ]
date: 2024-01-15
---
# $& Sons

{{ other }} on 2024-01-15
`,
  );
});

for (const [name, archetype] of [
  ["no front matter", "Text\n"],
  ["empty front matter", "---\n---\nText\n"],
  ["blank keys", "---\ntitle:\ndate:\n---\nText\n"],
  ["sample values", "---\ntitle: >\n  Untitled\ndate: {{ .Date }}\n---\nText\n"],
]) {
  test(`an archetype with ${name} still gives a dated draft`, (t) => {
    t.is(fill(archetype, "Hi"), '---\ntitle: "Hi"\ndate: 2024-01-15\ndraft: true\n---\nText\n');
  });
}

test("a broken archetype is refused, with its line", (t) => {
  t.throws(() => fill("---\na: 1\nb: c: d\n---\n", "Hi"), {
    message: /^post\.md:3: front matter is not valid YAML/,
  });
  t.throws(() => fill("+++\ntitle = 'x'\n+++\n", "Hi"), { message: /^post\.md:1: .* must be YAML/ });
  t.throws(() => fill("---\ntitle: x\n", "Hi"), { message: /between two "---" lines/ });
});
