import { buildGraph } from "../../lib/graph/graph.ts";
import { siteSettings } from "../../lib/graph/settings.ts";
import { optionsSchema } from "../../lib/options.ts";
import { loadPage } from "../../lib/pipeline/load-page.ts";
import { policyFor } from "../../lib/pipeline/publication.ts";
import { readSource } from "../../lib/source/read.ts";
import { page } from "../support/site.ts";

const NOW = new Date("2025-01-01");

/** `files` maps a path to its front matter, in which `body` stands for the text below it. */
export function pagesOf(files, written = {}) {
  const options = optionsSchema.parse(written);
  const settings = {
    project: { options, input: "/nowhere" },
    policy: policyFor(options, false, {}, NOW),
    indexFiles: { above: () => [] },
    settingsFor: () => ({ title: "Home" }),
  };
  return Object.entries(files).map(([path, { body, ...data }]) => {
    const source = readSource(Buffer.from(page(data, body)), path);
    return loadPage(settings, { source, path, themed: true, inherited: {}, data }).page;
  });
}

export function graphOf(files, written = {}) {
  const options = optionsSchema.parse(written);
  return buildGraph(pagesOf(files, written), {
    options,
    builtAt: NOW,
    locateList: (url, isGenerated) => (isGenerated ? url : ""),
    contents: { bodyOf: ({ markdown }) => ({ summary: markdown }) },
    siteFor: (language) => siteSettings(options, language, "Site"),
    homeTitleFor: () => "Home",
  });
}

/** What templates know as `almanac`. */
export const siteOf = (files, written) => graphOf(files, written).locales.get("en").site;

/** Posts `a`, `b` and so on, a day apart, oldest first. */
export function postsWith(...frontMatters) {
  return Object.fromEntries(
    frontMatters.map((fields, index) => [
      `posts/${String.fromCharCode(97 + index)}.md`,
      { date: `2024-01-${index + 1}`, ...fields },
    ]),
  );
}

export const slugs = (entries) => entries.map((entry) => entry?.slug ?? "-").join(" ");
