import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { optionsSchema } from "../../lib/options.ts";
import { allows, policyFor, reasonsToHoldBack } from "../../lib/pipeline/publication.ts";
import { UrlHistory } from "../../lib/pipeline/url-history.ts";
import { pagesOf } from "../graph/pages.ts";
import { table } from "../text/table.ts";

const FILES = {
  "posts/now.md": { date: "2024-01-01" },
  "posts/ahead.md": { date: "2999-01-01" },
  "posts/draft.md": { date: "2024-01-01", draft: true },
  "posts/expired.md": { date: "2999-01-01", expires: "2020-01-01" },
};

/** The slugs in the file after some builds, and the notices of the last build. */
function saved({ env = {}, isWatching = false, isPartial = false, builds = 1, ...written }) {
  const root = fs.mkdtempSync(path.join(os.tmpdir(), "almanac-"));
  const options = optionsSchema.parse(written);
  const policy = policyFor(options, isWatching, env, new Date("2025-01-01"));
  const all = pagesOf(FILES, written);
  const pages = all.filter((page) =>
    reasonsToHoldBack(page, policy).every((reason) => allows(policy, reason)),
  );
  const heldBack = new Set(all.filter((page) => !pages.includes(page)));
  const settings = { project: { root, options, isWatching, isFirstBuild: true }, policy };
  const notices = Array.from({ length: builds }, () =>
    new UrlHistory(settings, { pages, heldBack }).save({ isPartial }),
  ).at(-1);

  const file = path.join(root, "almanac.urls.json");
  const urls = fs.existsSync(file) ? Object.keys(JSON.parse(fs.readFileSync(file, "utf8")).urls) : [];
  fs.rmSync(root, { recursive: true });
  return [
    urls.map((url) => path.basename(url)).join(" "),
    ...notices.map(({ kind, file }) => `${kind} ${file}`),
  ];
}

const CHANGED = "history-changed almanac.urls.json";
const SKIPPED = "history-skipped almanac.urls.json";

table("saving", saved, [
  [{}, ["now", CHANGED]],
  [{ builds: 2 }, ["now"]],
  [{ future: true }, ["ahead now", CHANGED]],
  [{ future: true, env: { ALMANAC_FUTURE: "1" } }, ["ahead now", CHANGED]],
  [{ drafts: true }, ["now", CHANGED, "history-skipped posts/draft.md"]],
  [
    { drafts: true, future: true, builds: 2 },
    ["ahead now", "history-skipped posts/draft.md", "history-skipped posts/expired.md"],
  ],
  [{ env: { ALMANAC_FUTURE: "1" } }, ["", SKIPPED]],
  [{ future: true, env: { ALMANAC_DRAFTS: "1" } }, ["", SKIPPED]],
  [{ isWatching: true }, ["", SKIPPED]],
  [{ isPartial: true }, ["", SKIPPED]],
]);
