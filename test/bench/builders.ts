import { eleventyCommand } from "../support/site.ts";

const almanac = (search) => `import almanac from "eleventy-plugin-almanac";
export default function (c) {
  c.addPlugin(almanac, { site: { title: "Bench", url: "https://example.com" }, pages: { search: ${search} } });
  return { dir: { input: "content" } };
}`;

const hugoPage = (main) => `<!doctype html><title>{{ .Title }}</title><h1>{{ .Title }}</h1>${main}`;
const hugoList = (pages) =>
  hugoPage(`{{ range (.Paginate ${pages}).Pages }}<a href="{{ .RelPermalink }}">{{ .Title }}</a>
    {{ .Date.Format "Jan 2, 2006" }} {{ .ReadingTime }} {{ .Summary }}{{ end }}{{ template "_internal/pagination.html" . }}`);

/** What each builder needs beside `content/`. */
export const FILES = {
  "eleventy.config.js": almanac(false),
  "search.config.js": almanac(true),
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

/** In the order of their turns. A warm build finds the cache of the build before it. */
export const BUILDERS = {
  bare: { label: "Bare Eleventy", command: eleventy("bare.config.js") },
  cold: { label: "Almanac, no cache", command: eleventy("eleventy.config.js") },
  warm: { label: "Almanac, warm cache", command: eleventy("eleventy.config.js"), keepsCache: true },
  search: { label: "Almanac, no cache, with search", command: eleventy("search.config.js") },
  hugo: { label: "Hugo", command: ["hugo", "--quiet", "--config=hugo.toml"] },
};
