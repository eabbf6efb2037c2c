import { page } from "../support/site.ts";

const LONG_WORD = "Donaudampfschifffahrtselektrizitätenhauptbetriebswerkbauunterbeamtengesellschaft";
const PICTURE = `<svg xmlns="http://www.w3.org/2000/svg" width="1600" height="400"><path d="M0 0h1600v400H0z"/></svg>`;
const fence = (language, code) => `\`\`\`${language}\n${code}\n\`\`\``;

const EVERYTHING = `An opening with a note,[^1] \`code\`, a [link](../guide/setup/install.md) and ${LONG_WORD}.

<!--more-->

[[toc]]

## Code

${fence("js", `// A comment\nconst word = "${LONG_WORD}";\nexport default (n) => word.repeat(n * 2);`)}

${fence("", LONG_WORD.repeat(2))}

#### Tables

| Word | Number |
| --- | --: |
| ${LONG_WORD} | 1 |

## Lists and pictures

- [x] Done
- [ ] Not done

> A quotation.

![A black field](wide.svg)

<iframe title="An empty frame" width="900" height="60"></iframe>

$$${"x^2 + ".repeat(30)}1$$

${fence("math", `${"y^2 + ".repeat(30)}1`)}

${["NOTE", "TIP", "IMPORTANT", "WARNING", "CAUTION"].map((type) => `> [!${type}]\n> Words.`).join("\n\n")}

> [!tip]- Folded
> More words.

[^1]: The note.`;

const SHORT = `A short post, with a paragraph of prose before a little code.

${fence("js", "function isLeapYear(year) {\n  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);\n}")}

That is all there is to it.`;

const post = (title, fields, body) => page({ title, tags: ["Sky"], categories: ["Notes"], ...fields }, body);

export const options = {
  site: {
    title: "Field Notes",
    description: "What was seen, and when.",
    url: "https://example.com",
    author: "An Observer",
    editUrl: "https://example.com/edit",
  },
  languages: ["en", "ja", "ar"],
  perPage: 3,
  drafts: true,
  markdown: { math: true },
};

/** A site with a page of every kind. */
export const files = {
  "posts/2024-03-05-everything.md": post(
    `Everything, even ${LONG_WORD}`,
    {
      description: "All that a post can hold.",
      tags: ["Sky", "C#", "星空", LONG_WORD],
      series: "Basics",
      draft: true,
      updated: "2024-04-01",
      cover: { src: "wide.svg", alt: "A black field" },
    },
    EVERYTHING,
  ),
  "posts/wide.svg": PICTURE,
  "posts/2024-02-01-short.md": post("A short post", { series: "Basics" }, SHORT),
  "posts/2024-01-10-diagram.md": post("A diagram", {}, fence("mermaid", "flowchart LR\n  Dusk --> Dawn")),
  "posts/2023-06-01-comet.md": post("A comet", {}, "The perihelion came early."),
  ...Object.fromEntries(
    Array.from({ length: 12 }, (_, index) => [
      `posts/2022-${String(index + 1).padStart(2, "0")}-01-log-${index + 1}.md`,
      post(`Log ${index + 1}`, {}, "Overcast again."),
    ]),
  ),
  "tags/sky.md": page({ title: "Sky" }, "Things overhead."),
  "old.md": page({ title: "Old", redirect: "/about/" }),
  "about.md": page({ title: "About", tags: ["Sky"] }),
  "guide/index.md": page({ title: "Guide" }),
  "guide/setup/install.md": page({ title: "Install" }, "## First\n\nWords.\n\n## Second\n\nWords."),
  "guide/setup/upgrade.md": page({ title: "Upgrade" }),
  "guide/usage/daily.md": page({ title: "Daily use" }),
  "ja/posts/2023-06-01-comet.md": page({ title: "冬の観測記録" }, "昨日の夜、望遠鏡で彗星を見ました。"),
  "ar/guide/setup/install.md": page(
    { title: "التثبيت" },
    `## أولًا\n\nهذه فقرة قصيرة.\n\n${fence("sh", "npm install")}\n\n## ثانيًا\n\nوهذه فقرة أخرى.`,
  ),
};
