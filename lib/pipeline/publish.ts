import path from "node:path";
import { sizeOf, writeCopies, type Copy } from "../output/copies.ts";
import { makeFoldersFor, statOf } from "../output/files.ts";
import type { Claim, OutputRecord } from "../output/record.ts";
import { sweepDrafts } from "../output/sweep.ts";
import { fileOf } from "../text/urls.ts";
import type { Build, Plan } from "./build.ts";
import { filesOf } from "./check.ts";
import { openRecord } from "./stores.ts";

/** Output path -> the path, from the input folder, of the template that writes it. */
export type Outputs = ReadonlyMap<string, string>;

/** Copies the files that pages use, and removes what an earlier build left. */
export class Publisher {
  readonly #build: Build;
  readonly #plan: Plan;
  readonly #record: OutputRecord;
  readonly #startedEmpty: boolean;

  constructor(build: Build, plan: Plan) {
    this.#build = build;
    this.#plan = plan;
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
  finish(outputs: Outputs, isWhole: boolean): void {
    const { project, theme } = this.#build;
    const { linker, inventory, heldBack, files } = this.#plan;
    const copies = new Map<string, Copy>(theme.assets.used);
    for (const [name, source] of linker.files) copies.set(name, { from: path.join(project.input, source) });
    for (const name of copies.keys())
      if (outputs.has(name) || inventory.copied.has(name)) copies.delete(name);

    const copyClaims = new Map([...copies].map(([name, copy]) => [name, { size: sizeOf(copy) }]));
    this.#record.claim(copyClaims);
    writeCopies(project.output, copies);
    if (!isWhole) return;

    const current = new Set([...filesOf(this.#build, this.#plan), ...outputs.keys()]);
    const heldBackSources = new Set([...heldBack].map(({ source }) => source));
    this.#record.settle(new Map([...this.#claimsOn(outputs), ...copyClaims]), { current, heldBackSources });
    if (this.#startedEmpty) return;

    sweepDrafts({
      output: project.output,
      current,
      heldBack: new Map([...heldBack].map(({ url, title }) => [fileOf(url), title])),
      inputFiles: () => files.all().map((file) => path.join(project.input, file)),
      pathPrefix: project.pathPrefix,
    });
  }

  /** The site's own pages are Almanac's to remove only where they may show a draft. */
  #claimsOn(outputs: Outputs): Map<string, Claim> {
    const { pages, inventory, previewUrls } = this.#plan;
    const ownsAll = previewUrls.size > 0 || this.#build.project.isWatching;
    const themed = new Set(pages.filter((page) => page.themed).map(({ source }) => source));
    const isOwn = (source: string): boolean =>
      ownsAll || themed.has(source) || !inventory.sources.has(source);
    return new Map([...outputs].map(([name, source]) => [name, isOwn(source) ? {} : { source }]));
  }
}
