import { page } from "../support/site.ts";

const post = (title, date, fields, body) =>
  page({ title, date, tags: ["Go"], series: "Moon", ...fields }, body);

/** Content that reaches every layout and partial of the theme. Japanese has no posts, and German is empty. */
export const content = {
  "posts/new.md": post("New Moon", "2023-12-01"),
  "posts/half.md": post(
    "Half Moon",
    "2024-01-15",
    {
      description: "Half lit.",
      updated: "2024-04-01",
      categories: ["Sky"],
      cover: { src: "moon.png", alt: "The moon" },
    },
    "Opening.\n\n## Rise\n\n## Set",
  ),
  "posts/moon.png": Buffer.from(
    "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==",
    "base64",
  ),
  "posts/full.md": post("Full Moon", "2024-02-01", {}, "After [[Half Moon]].\n\nMore words."),
  "guide/index.md": page({ title: "Guide" }),
  "guide/1.install.md": page({ title: "Install", description: "How to install." }),
  "guide/2.use.md": page({ title: "Use", tags: ["Go"] }, "```mermaid\ngraph TD\n```"),
  "guide/3.deep/more.md": page({ title: "More" }),
  "ja/guide/index.md": page({ title: "手引き" }),
};

export const options = {
  site: {
    title: "Notes",
    description: "Field notes.",
    url: "https://example.com",
    author: "Ada",
    editUrl: "https://git.example/",
  },
  languages: ["en", "ja", "de"],
  perPage: 2,
  strict: true,
};
