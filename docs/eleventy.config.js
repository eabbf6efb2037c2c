import almanac from "eleventy-plugin-almanac";

/** In reading order. It is kept here because a Git host shows front matter as a table above the page. */
const PAGES = [
  "getting-started",
  "existing-site",
  "migrating",
  "publishing",
  "theme",
  "pictures",
  "languages",
  "links",
  "privacy",
  "options",
  "content",
  "markdown",
  "data",
  "filters",
  "cli",
  "performance",
  "architecture",
];

/** Matches code too, so that a link in an example stays as it is. */
const CODE_OR_LINK_OUT_OF_DOCS = /(`+)[^]*?\1|\[([^[\]]+)\]\(\.\.\/([^)#]+)[^)]*\)/g;

/** The site holds only docs/, so a link to another file of the repository becomes that file's path. */
function nameRepositoryFiles(markdown) {
  return markdown.replace(CODE_OR_LINK_OUT_OF_DOCS, (match, backticks, text, file) => {
    if (backticks) return match;
    return text.includes(file) ? `\`${file}\`` : `${text} (\`${file}\`)`;
  });
}

export default function (eleventyConfig) {
  eleventyConfig.addPreprocessor("manual", "md", (data, markdown) => {
    const index = PAGES.indexOf(data.page.fileSlug);
    if (index >= 0) data.order = index + 1;
    return nameRepositoryFiles(markdown);
  });
  eleventyConfig.addPlugin(almanac, {
    site: {
      title: "Almanac",
      description: "Guides and reference.",
      menu: [
        { title: "Get started", url: "/getting-started/" },
        { title: "Options", url: "/options/" },
        { title: "CLI", url: "/cli/" },
      ],
    },
    pages: ["search", "notFound"],
    scripts: true,
    strict: true,
  });
  return { dir: { input: "docs", output: "docs/_site" } };
}
