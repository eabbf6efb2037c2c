import path from "node:path";
import { sizeOf, writeCopies, type Copy } from "../output/copies.ts";
import { makeFoldersFor, statOf } from "../output/files.ts";
import type { Claim, OutputRecord } from "../output/record.ts";
import { sweepDrafts } from "../output/sweep.ts";
import { fileOf } from "../text/urls.ts";
import { outputFilesOf, type SiteModel } from "./build-site.ts";
import type { Build } from "./build.ts";
import type { OutputPlan, RenderedSite } from "./host.ts";
import { openRecord } from "./stores.ts";

type Outputs = OutputPlan["files"];

/** Copies the files that pages use, and removes what an earlier build left. */
export class Publisher {
  readonly #build: Build;
  readonly #site: SiteModel;
  readonly #record: OutputRecord;
  readonly #startedEmpty: boolean;

  constructor(build: Build, site: SiteModel) {
    this.#build = build;
    this.#site = site;
    this.#record = openRecord(build.project);
    this.#startedEmpty = statOf(build.project.output) === undefined;
  }

  /** Comes before any page is written, so that a build that is cut short leaves no file unaccounted for. */
  announce(outputs: Outputs): void {
    // Eleventy remembers the folders that it has made, and an earlier build may have removed one since.
    if (!this.#startedEmpty) makeFoldersFor(this.#build.project.output, outputs.keys());
    const since = Date.now();
    this.#record.claim(
      new Map([...this.#claimsOn(outputs)].map(([name, claim]) => [name, { since, ...claim }])),
    );
  }

  /** `isWhole` is false when the build saw only a part of the site, and so cannot tell what is stale. */
  finish(rendered: RenderedSite["files"], isWhole: boolean): void {
    const outputs = new Map([...rendered].map(([name, { source }]) => [name, source]));
    const { project, theme } = this.#build;
    const { linker, copied, heldBack, inputFiles } = this.#site;
    const copies = new Map<string, Copy>(theme.assets.used);
    for (const [name, source] of linker.files) copies.set(name, { from: path.join(project.input, source) });
    for (const name of copies.keys()) if (outputs.has(name) || copied.has(name)) copies.delete(name);

    const copyClaims = new Map([...copies].map(([name, copy]) => [name, { size: sizeOf(copy) }]));
    this.#record.claim(copyClaims);
    writeCopies(project.output, copies);
    if (!isWhole) return;

    const current = new Set([...outputFilesOf(this.#build, this.#site), ...outputs.keys()]);
    const heldBackSources = new Set([...heldBack].map(({ source }) => source));
    this.#record.settle(new Map([...this.#claimsOn(outputs), ...copyClaims]), { current, heldBackSources });
    if (this.#startedEmpty) return;

    sweepDrafts({
      output: project.output,
      current,
      heldBack: new Map([...heldBack].map(({ url, title }) => [fileOf(url), title])),
      inputFiles: () => inputFiles.all().map((file) => path.join(project.input, file)),
      pathPrefix: project.pathPrefix,
    });
  }

  /** The site's own pages are Almanac's to remove only where they may show a draft. */
  #claimsOn(outputs: Outputs): Map<string, Claim> {
    const { pages, sources, previewUrls } = this.#site;
    const ownsAll = previewUrls.size > 0 || this.#build.project.isWatching;
    const themed = new Set(pages.filter((page) => page.themed).map(({ source }) => source));
    const isOwn = (source: string): boolean => ownsAll || themed.has(source) || !sources.has(source);
    return new Map([...outputs].map(([name, source]) => [name, isOwn(source) ? {} : { source }]));
  }
}
