import fs from "node:fs";
import { createSite } from "./site.ts";

/** A template that writes out what the site's own templates see of the graph. */
const REPORTER = `
export const data = { permalink: "/graph.json", layout: false, eleventyExcludeFromCollections: true };
const sources = (entries) => entries.map((entry) => entry.source);
const names = (terms) => terms.map((term) => term.name);
const branch = (node) => ({ title: node.title, url: node.url, children: node.children.map(branch) });
const plain = (entry) => ({
  ...Object.fromEntries(
    "url title date updated isPost description content summary truncated toc cover".split(" ").map((key) => [key, entry[key]]),
  ),
  authors: names(entry.authors),
  tags: names(entry.tags),
  categories: names(entry.categories),
  backlinks: sources(entry.backlinks),
  breadcrumbs: entry.breadcrumbs.map((node) => node.title),
});
export const render = ({ almanac }) =>
  JSON.stringify({
    entries: Object.fromEntries([...almanac.posts, ...almanac.pages].map((entry) => [entry.source, plain(entry)])),
    posts: sources(almanac.posts),
    tags: almanac.tags.map(({ name, url, posts }) => ({ name, url, posts: sources(posts) })),
    archives: almanac.archives.flatMap((year) => year.months.map(({ url, posts }) => [url, sources(posts)])),
    root: branch(almanac.root),
  });
`;

/** The lines of a log that name a file, each without that name. */
export function problemsOf(log, file) {
  return log
    .split("\n")
    .filter((line) => line.startsWith(`${file}:`))
    .map((line) => line.slice(file.length + 1).trim());
}

/** Builds a site once for a file's tests. Each finds `site`, `log`, and the graph as plain data in `t.context`. */
export function useGraph(test, files, settings, { args, env } = {}) {
  test.before(async ({ context }) => {
    context.site = createSite(undefined, { "graph.11ty.js": REPORTER, ...files }, settings);
    context.log = await context.site.build(args, env);
    Object.assign(context, JSON.parse(context.site.read("/graph.json")));
  });
  test.after.always(({ context }) => {
    if (context.site) fs.rmSync(context.site.dir, { recursive: true, force: true });
  });
}
