import { tryIncrementalUpdate } from "../pipeline/incremental.ts";
import type { KeptPages } from "../render/kept-pages.ts";
import type { Source } from "../source/types.ts";
import { isMarkdownFile } from "../text/file-names.ts";
import type { EleventyHost } from "./host.ts";
import { loadSource } from "./load/sources.ts";
import type { BuildEvent } from "./types.ts";

/** Under `--incremental`, what a rebuild may keep of the build before it. */
export class RebuildState {
  /** The current build has no templates, as only a copied file has changed. */
  onlyCopies = false;
  /** The build before the current one, if that was done. */
  #previous: EleventyHost | undefined;
  #staleUrls: ReadonlySet<string> | undefined;
  #onlyPagesChanged = false;

  async noteChanges(last: EleventyHost | undefined, files: string[]): Promise<void> {
    const [file, ...others] = files;
    this.#onlyPagesChanged =
      files.length > 0 && files.every((name) => isMarkdownFile(name) && last?.registry.get(name));
    const mayUpdate = last && file && others.length === 0 && isReusable(last);
    this.#staleUrls = mayUpdate ? await takeEdit(last, file) : undefined;
  }

  /** The host of the next build, if the change has been taken into the last one. */
  next(last: EleventyHost | undefined, event: BuildEvent): EleventyHost | undefined {
    const staleUrls = this.#staleUrls;
    this.#staleUrls = undefined;
    this.#previous = last && isReusable(last) ? last : undefined;
    return staleUrls && last?.forUpdate(event, staleUrls);
  }

  /** What the theme rendered in the last build, if none of its files can have changed. */
  get keptPages(): KeptPages | undefined {
    return this.#onlyPagesChanged ? this.#previous?.build.keptPages : undefined;
  }

  /** After a build that only copied a file, the build before it still holds, unless the file is new. */
  stillValid(current: EleventyHost): EleventyHost | undefined {
    const known = this.#previous?.registry.copied;
    const isValid =
      this.#previous?.build.site.output.isComplete &&
      [...current.registry.copied.keys()].every((file) => known?.has(file));
    return isValid ? this.#previous : undefined;
  }
}

function isReusable({ build }: EleventyHost): boolean {
  return build.project.isIncremental && build.phase.name === "done";
}

/** The URLs to render again, if the edit changes a themed page's words and nothing else. */
async function takeEdit(
  { build, registry }: EleventyHost,
  inputPath: string,
): Promise<ReadonlySet<string> | undefined> {
  const template = registry.get(inputPath);
  const page = template && registry.collector.pageOf(template);
  if (!template || !page?.themed || template.isPreprocessed || build.project.options.markdown.templates)
    return undefined;

  const source = loadSource(inputPath);
  const headOf = ({ frontMatter, bodyLine }: Source): string => JSON.stringify([frontMatter, bodyLine]);
  if (headOf(source) !== headOf(template.input.source) || source.problems.length > 0) return undefined;
  const staleUrls = await tryIncrementalUpdate(build, page, { ...template.input, source });
  if (staleUrls) template.body &&= source.body;
  return staleUrls;
}
