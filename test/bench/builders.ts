import path from "node:path";
import { eleventyCommand, page, repository } from "../support/site.ts";

export const HUGO = process.env.HUGO || "hugo";

const almanac = (search) => `import almanac from "eleventy-plugin-almanac";
export default function (c) {
  c.addPlugin(almanac, { site: { title: "Bench", url: "https://example.com" }, pages: { search: ${search} } });
  return { dir: { input: "content" } };
}`;

const hugoPage = (main) =>
  `<!doctype html><html lang="en"><title>{{ .Title }}</title><body><h1>{{ .Title }}</h1>${main}</body></html>`;
const hugoList = (pages) =>
  hugoPage(`{{ range (.Paginate ${pages}).Pages }}<a href="{{ .RelPermalink }}">{{ .Title }}</a>
    {{ .Date.Format "Jan 2, 2006" }} {{ .ReadingTime }} {{ .Summary }}{{ end }}{{ template "_internal/pagination.html" . }}`);

/** What each builder needs beside `content/`. */
export const FILES = {
  "eleventy.config.js": almanac(true),
  "no-search.config.js": almanac(false),
  "bare.config.js": `export default function (c) {
    c.addGlobalData("layout", "bare.njk");
    return { dir: { input: "content", includes: "../bare" }, markdownTemplateEngine: false };
  }`,
  "bare/bare.njk": "<!doctype html><title>{{ title }}</title>{{ content | safe }}",
  "hugo.toml": 'baseURL = "https://example.com/"\ntitle = "Bench"\npublishDir = "_site"\nrssLimit = 20\n',
  "layouts/index.html": hugoList(".Site.RegularPages"),
  "layouts/_default/list.html": hugoList(".Pages"),
  "layouts/_default/terms.html": hugoPage(
    `{{ range .Pages }}<a href="{{ .RelPermalink }}">{{ .Title }}</a>{{ end }}`,
  ),
  "layouts/_default/single.html": hugoPage(`{{ .ReadingTime }} {{ .TableOfContents }} {{ .Content }}
    {{ range .GetTerms "tags" }}<a href="{{ .RelPermalink }}">{{ .Title }}</a>{{ end }}
    {{ with .Prev }}<a href="{{ .RelPermalink }}">{{ .Title }}</a>{{ end }}
    {{ with .Next }}<a href="{{ .RelPermalink }}">{{ .Title }}</a>{{ end }}`),
};

const eleventy = (config) => [process.execPath, eleventyCommand, "--quiet", `--config=${config}`];

const hugo = [HUGO, "--quiet", "--config=hugo.toml"];
const pagefind = [process.execPath, path.join(repository, "node_modules/pagefind/lib/runner/bin.cjs")];
const almanacBuild = [eleventy("eleventy.config.js")];
const newPost = page({ title: "One more", date: "2025-01-01", tags: ["new"] }, "Words. ".repeat(950));

/** In the order of their turns. A warm build finds the cache of the build before it. */
export const BUILDERS = {
  cold: { label: "Almanac, no cache", commands: almanacBuild },
  warm: { label: "Almanac, cache kept", commands: almanacBuild, keepsCache: true },
  added: {
    label: "Almanac, cache kept, one post added",
    commands: almanacBuild,
    keepsCache: true,
    files: { "content/posts/one-more.md": newPost },
  },
  noSearch: { label: "Almanac, no cache, search off", commands: [eleventy("no-search.config.js")] },
  bare: { label: "Bare Eleventy", commands: [eleventy("bare.config.js")] },
  hugo: { label: "Hugo", commands: [hugo] },
  pagefind: {
    label: "Hugo, then Pagefind",
    commands: [hugo, [...pagefind, "--site=_site", "--glob=posts/*/index.html", "--silent"]],
  },
};

export const EDITS = [
  { label: "Serving: one post's words edited", edit: (text, mark) => `${text}\nAnd ${mark}.\n` },
  { label: "Serving: its title edited", edit: (text, mark) => text.replace("title: ", `title: ${mark} `) },
  { label: "Serving: its tags edited", edit: (text, mark) => text.replace("tags: [", `tags: [${mark}, `) },
];
