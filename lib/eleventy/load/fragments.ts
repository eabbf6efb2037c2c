import fs from "node:fs";
import path from "node:path";
import { globSync } from "tinyglobby";
import { isInside, relativePath } from "../../output/files.ts";
import type { LoadedPage } from "../../pipeline/load-page.ts";
import type { Project } from "../../pipeline/project.ts";
import { notice, type Problem } from "../../problems.ts";
import { tagsOf } from "../internals/collection-api.ts";
import type { Data } from "../types.ts";

const TEMPLATES = "**/*.{njk,liquid,html,webc,11ty.js,11ty.cjs,11ty.mjs}";
const INCLUDED_FILES = /\b(?:include|render|renderFile)[\s(]+["']?([^\s"'%(){}]+\.(?:md|markdown))\b/g;
const COLLECTION_NAMES = /\bcollections(?:\.([\w-]+)|\[\s*["']([^"'\n]+)["'])/g;
const PRINTS_CONTENT = /\.(?:templateContent|content)\b/;

/** How the site's templates use Markdown files. */
interface Uses {
  /** By full path. */
  included: Set<string>;
  /** The collections that a template names if it also prints the content of items. */
  printed: Set<string>;
}

/** `true` for a fragment. Where that cannot be told, the file stays a page, and there is a notice. */
export type Verdict = boolean | Problem;

/** Decides whether Markdown with no layout is a page, or a fragment that the site's own pages include. */
export class Fragments {
  readonly #project: Project;
  #uses: Uses | undefined;

  constructor(project: Project) {
    this.#project = project;
  }

  /** For a page that would be themed. */
  judge({ page, unknownTags }: LoadedPage, data: Data, body: string): Verdict {
    const { fields, location, holdReason, listed, source } = page;
    const asksToBePage =
      data.layout !== undefined || data.permalink !== undefined || fields.url !== undefined;
    const looksLikePage =
      fields.title !== undefined || location.postsDepth !== undefined || location.indexRank !== undefined;
    if (asksToBePage || looksLikePage || holdReason) return false;

    const { input, siteFunctions } = this.#project;
    const { included, printed } = (this.#uses ??= findUses(this.#project));
    const isIncluded = included.has(path.join(input, source));
    const tag = [...tagsOf(data)].find((name) => printed.has(name));
    if (!isIncluded && tag === undefined) return false;

    // Printing a themed page is a use like any other, unless it calls the site's shortcodes, which the theme does not.
    const callsSite = unknownTags.some(
      ({ name }) =>
        Object.hasOwn(siteFunctions.shortcodes, name) || Object.hasOwn(siteFunctions.pairedShortcodes, name),
    );
    // The site would publish what only a themed page hides.
    const hidesSomething = !listed || body.includes("%%");
    if ((isIncluded || callsSite) && !hidesSomething) return true;

    const use = isIncluded ? "includes it" : `prints the content of collections.${tag}`;
    const message = `this file is built as a page with the theme, but it has no title and a template ${use}. If it is only a part of other pages, set "layout: false" or "permalink: false". If not, give it a title.`;
    return notice("fragment", page, message);
  }
}

function findUses({ root, input, output, privateFolders }: Project): Uses {
  const uses: Uses = { included: new Set(), printed: new Set() };
  const folders = [input, ...privateFolders.filter((folder) => folder !== output)];
  const files = folders.flatMap((cwd) => {
    const ignore = [
      "**/node_modules/**",
      ...(isInside(cwd, output) ? [`${relativePath(cwd, output)}/**`] : []),
    ];
    return globSync(TEMPLATES, { cwd, ignore, absolute: true });
  });
  for (const file of new Set(files)) {
    const text = fs.readFileSync(file, "utf8");
    for (const [, name = ""] of text.matchAll(INCLUDED_FILES))
      for (const base of [root, input, path.dirname(file)]) uses.included.add(path.join(base, name));
    if (!PRINTS_CONTENT.test(text)) continue;
    for (const [, dotted, quoted] of text.matchAll(COLLECTION_NAMES))
      uses.printed.add(dotted ?? quoted ?? "");
  }
  return uses;
}
