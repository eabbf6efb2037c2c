import path from "node:path";
import { languagesOf } from "../options.ts";
import { relativePath, statOf } from "../output/files.ts";
import { Ownership } from "../output/ownership.ts";
import { claimOn, type OutputRecord } from "../output/record.ts";
import { notice } from "../problems.ts";
import type { Build } from "./build.ts";
import { openRecord } from "./stores.ts";

/** The output folder as a build finds it, and the record of what the site has written there. */
export class OutputFolder {
  readonly record: OutputRecord;
  readonly #build: Build;
  readonly #written: ReadonlySet<string>;
  #isEmpty: boolean;
  #ownership: Ownership | undefined;

  /** `written` holds the output files of the site's templates. */
  constructor(build: Build, written: ReadonlySet<string>) {
    this.#build = build;
    this.#written = written;
    this.record = openRecord(build.project);
    this.#isEmpty = statOf(build.project.output) === undefined;
  }

  /** There is no such folder yet. */
  get isEmpty(): boolean {
    return this.#isEmpty;
  }

  get ownership(): Ownership {
    const { project, settingsFor } = this.#build;
    return (this.#ownership ??= new Ownership(this.record, {
      ...project,
      titles: languagesOf(project.options).map((language) => settingsFor(language).title),
      written: this.#written,
    }));
  }

  /** Whether a file of someone else's is in the way. */
  isForeign(name: string): boolean {
    return !this.#isEmpty && !this.ownership.mayWrite(name);
  }

  /** Says that such a file stays, in place of `what` Almanac would write. */
  noteKept(name: string, what: string): void {
    const file = relativePath(".", this.pathOf(name));
    const message = `Almanac cannot confirm that it wrote this file, so it is kept in place of ${what}. To let Almanac replace it, delete the file.`;
    this.#build.problems.add([notice("kept-file", { file }, message)]);
  }

  /** After the claims in the record have changed. */
  save(): void {
    this.#ownership = undefined;
    this.#isEmpty = false;
    this.record.save();
    if (this.#build.site.previewUrls.size > 0) this.record.savePreviewCopy();
    else if (!this.#build.project.partial) this.record.removePreviewCopy();
  }

  /** Runs the site's own last step, such as a minifier. A file of Almanac's that it changes is still Almanac's. */
  async allowChanges(step: () => unknown): Promise<void> {
    const isIntact = (name: string): boolean =>
      statOf(this.pathOf(name))?.mtimeMs === this.record.claims.get(name)?.time;
    const intact = [...this.record.claims].filter(([name]) => isIntact(name));
    await step();
    const changed = intact.filter(([name]) => !isIntact(name));
    for (const [name, claim] of changed)
      if (statOf(this.pathOf(name))?.isFile()) Object.assign(claim, claimOn(this.pathOf(name)));
    if (changed.length > 0) this.save();
  }

  /** False if someone has deleted a file that the last build wrote. */
  get isComplete(): boolean {
    return [...this.record.claims.keys()].every((name) => statOf(this.pathOf(name)));
  }

  pathOf(name: string): string {
    return path.join(this.#build.project.output, name);
  }
}
