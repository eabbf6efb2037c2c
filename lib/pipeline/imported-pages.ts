import { resolve } from "node:path";
import type { Page } from "../graph/page.ts";
import { withFrontMatter } from "../importers/files.ts";
import type { ImportedContent, ImportedPage } from "../importers/types.ts";
import type { Options } from "../options.ts";
import { relativePath } from "../output/files.ts";
import { warning, type Problem } from "../problems.ts";
import { faultIn } from "../source/paths.ts";
import { fileOf } from "../text/urls.ts";
import type { Build } from "./build.ts";
import { loadPage, type PageInput } from "./load-page.ts";

/** The importer has read these already, or they are for the old theme. Eleventy would misread them. */
const SPENT_KEYS = ["layout", "permalink", "pagination", "templateEngineOverride", "url", "path"];

/** A colon, as in "/wiki/Help:Contents/", is the site's own choice. */
const faultOf = (url: string): string | undefined => faultIn(url.replaceAll(":", "-"), 0);

/** What the importer finds in the site, for one build. */
export class ImportedPages {
  readonly #build: Build;
  readonly #site: NonNullable<Options["imported"]>;
  #scanned: { content: ImportedContent; byPath: Map<string, ImportedPage> } | undefined;

  constructor(build: Build, site: NonNullable<Options["imported"]>) {
    this.#build = build;
    this.#site = site;
  }

  get content(): ImportedContent {
    return (this.#scanned ??= this.#scan()).content;
  }

  /** For a file's path from the input folder. Undefined if it is no page. */
  inputOf(path: string): PageInput | undefined {
    const page = (this.#scanned ??= this.#scan()).byPath.get(path);
    return page && this.#toInput(page);
  }

  /** The files to copy, given the pages that are written: output path -> path from the input folder. */
  filesFor(pages: Page[]): Map<string, string> {
    const files = [
      ...this.content.files,
      ...pages.flatMap(({ source }) => this.#scanned?.byPath.get(source)?.files ?? []),
    ];
    return new Map(
      files
        .filter(({ url }) => !url.split("/").includes(".."))
        .map(({ from, url }) => [fileOf(url), relativePath(this.#build.project.input, from)]),
    );
  }

  #scan(): { content: ImportedContent; byPath: Map<string, ImportedPage> } {
    const { output, options } = this.#build.project;
    const found = this.#site.scan({
      output: resolve(output),
      siteUrl: options.site.url,
      statusOf: (page) => {
        const loaded = loadPage(
          this.#build,
          this.#toInput({ ...page, source: { ...page.source, body: "" } }),
        );
        return loaded.heldBack ? "heldBack" : loaded.page.listed ? "listed" : "unlisted";
      },
    });
    const valid = <Item extends { url: string }>(items: Item[] = []): Item[] =>
      items.filter(({ url }) => !faultOf(url));
    // No page links to these, so a "#" in one, as in "/tags/c#/", does no harm.
    const validFiles = <Item extends { url: string }>(items: Item[] = []): Item[] =>
      items.filter(({ url }) => !faultOf(url.replaceAll("#", "-")));
    const content = {
      ...found,
      lists: valid(found.lists),
      texts: valid(found.texts),
      feeds: validFiles(found.feeds),
      redirects: validFiles(found.redirects),
    };
    this.#build.problems.add([...this.#site.problems, ...found.problems]);
    return { content, byPath: new Map(found.pages.map((page) => [page.path, page])) };
  }

  #toInput(page: ImportedPage): PageInput {
    const { overridden } = this.#site;
    const changes: Record<string, unknown> = Object.fromEntries(SPENT_KEYS.map((key) => [key, undefined]));
    if (page.aliases)
      Object.assign(changes, { aliases: undefined, alias: undefined, redirect_from: page.aliases });
    const source = withFrontMatter(page.source, changes);
    const fault = page.url && faultOf(page.url);
    return {
      source: {
        ...source,
        conventional: false,
        problems: [...source.problems, ...(fault ? [badUrl(page, fault)] : [])],
      },
      path: page.path,
      themed: true,
      inherited: {},
      data: {},
      imported: {
        ...page,
        url: fault ? undefined : page.url,
        isPost: overridden.posts ? undefined : page.isPost,
      },
    };
  }
}

function badUrl({ url, source }: ImportedPage, fault: string): Problem {
  const message = `its URL "${url}" ${fault}, so the page gets a different URL. Change the file's name, or its slug or permalink.`;
  return warning("permalink", { file: source.file }, message);
}
