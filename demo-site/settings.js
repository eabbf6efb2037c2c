import { existsSync } from "node:fs";

// To have a site in one language, delete content/ja/. Nothing here needs to change.
const hasJapanese = existsSync(new URL("content/ja/", import.meta.url));
const inEachLanguage = (en, ja) => (hasJapanese ? { en, ja } : en);

/** @type {import("eleventy-plugin-almanac").AlmanacOptions} */
export default {
  site: {
    title: inEachLanguage("Red Letter Days", "暦の余白"),
    description: inEachLanguage(
      "Notes on calendars, clocks and the sky that sets them.",
      "暦と時計、そしてそれらを決める空についての覚え書き。",
    ),
    // Feeds and the sitemap use this address, so set it before you publish. It may have a path, such as /blog/.
    // The workflow for GitHub Pages sets SITE_URL.
    url: process.env.SITE_URL || "https://example.com",
    author: "The Compiler",
  },
  ...(hasJapanese && { languages: ["en", "ja"] }),
  overrideFilters: true,
  urlHistory: true,
};
