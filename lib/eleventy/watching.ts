import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { HISTORY_FILE } from "../history/format.ts";
import { MEDIA_EXTENSIONS } from "../links/media.ts";
import type { Options } from "../options.ts";
import { isInside, statOf } from "../output/files.ts";
import type { Build } from "../pipeline/build.ts";
import { outputFilesOf } from "../pipeline/output-files.ts";
import { isMarkdownFile } from "../text/file-names.ts";
import { FileWatcher } from "./file-watcher.ts";
import type { EleventyHost } from "./host.ts";
import { onDeletion } from "./internals/deletions.ts";
import { forgetConfigImports } from "./internals/import-cache.ts";
import type { TemplateConfig } from "./internals/template-config.ts";
import { admitNewTemplates } from "./patches/new-templates.ts";
import type { EleventyConfig } from "./types.ts";
import type { EleventyVersion } from "./versions/index.ts";

/** Long enough for the second half of a rename, which starts a build by itself. */
const SETTLE_MS = 300;

/** Starts the rebuilds that Eleventy does not. */
export class Watcher {
  readonly #config: EleventyConfig;
  readonly #version: EleventyVersion;
  readonly #triggers = { rebuild: createTrigger("rebuild"), reload: createTrigger("reload") };
  readonly #files: FileWatcher;
  #timer: NodeJS.Timeout | undefined;
  #languagesInUse = 0;

  constructor(config: EleventyConfig, options: Options, version: EleventyVersion) {
    const output = path.resolve(config.directories.output);
    this.#config = config;
    this.#version = version;
    this.#files = new FileWatcher((file) => (file !== output || !statOf(output)) && this.rebuildSoon());
    for (const target of [this.#triggers.rebuild, ...targetsOf(config, options)])
      config.addWatchTarget(target);
    config.addWatchTarget(this.#triggers.reload, { resetConfig: true });
  }

  rebuildSoon(): void {
    this.cancel();
    this.#timer = touchSoon(this.#triggers.rebuild);
  }

  cancel(): void {
    clearTimeout(this.#timer);
  }

  /** Before a new config brings a watcher of its own. */
  close(): void {
    this.#files.watch([]);
  }

  /** From now on, a rebuild starts when a template or the output folder is deleted, or a linked file changes. */
  follow({ build, registry: { anyItem } }: EleventyHost, templateConfig: TemplateConfig): void {
    if (anyItem) onDeletion(anyItem, () => this.rebuildSoon());
    if (anyItem && build.project.isIncremental) admitNewTemplates(anyItem);
    this.#files.watch([build.project.output, ...linkedFiles(build), ...importedFiles(build)]);

    // A config may choose its languages by the folders that exist, as the starter's does.
    const languages = new Set(build.site.pages.map(({ language }) => language)).size;
    if (languages < this.#languagesInUse) void this.#reloadConfig(templateConfig.configFile);
    this.#languagesInUse = languages;
  }

  async #reloadConfig(file: string): Promise<void> {
    await forgetConfigImports(this.#config, file, this.#version.importResetEvent).catch(() => {});
    touchSoon(this.#triggers.reload);
  }
}

/** Every file that a link leads to or would lead to, but for those that a build writes. */
function linkedFiles(build: Build): string[] {
  const { input, output } = build.project;
  const written = new Set([...outputFilesOf(build, build.site)].map((name) => path.join(output, name)));
  return build.site.inputFiles
    .sought()
    .filter((name) => !isMarkdownFile(name))
    .map((name) => path.join(input, name))
    .filter((file) => isInside(input, file) && !written.has(file));
}

/** The other generator's static files. Eleventy's watcher would miss those that git ignores. */
function importedFiles({ imported, project, site }: Build): string[] {
  return [...(imported?.filesFor(site.pages).values() ?? [])].map((name) => path.join(project.input, name));
}

function targetsOf(config: EleventyConfig, options: Options): string[] {
  const { input } = config.directories;
  const history = options.urlHistory ? [HISTORY_FILE] : [];
  if (options.theme === false) return history;

  const themes = [`${input}**/_theme`, "./_theme", ...(options.theme === true ? [] : [options.theme])];
  // A wikilink finds a new file by its name alone, in any folder.
  const media = [...MEDIA_EXTENSIONS, "pdf"].flatMap((extension) => [extension, extension.toUpperCase()]);
  return [...history, ...themes.map((folder) => `${folder}/**`), `${input}**/*.{${media.join()}}`];
}

function touchSoon(trigger: string): NodeJS.Timeout {
  return setTimeout(() => fs.writeFileSync(trigger, String(Date.now())), SETTLE_MS).unref();
}

/**
 * Writing to a watched file is the only way for a plugin to start a build. Eleventy watches nothing that git
 * ignores, and takes its targets from the first config alone, so the file is outside and lasts for the process.
 */
function createTrigger(name: string): string {
  const folder = path.join(os.tmpdir(), `almanac-${process.pid}-${Math.round(performance.timeOrigin)}`);
  if (!statOf(folder)) {
    fs.mkdirSync(folder, { mode: 0o700 });
    process.once("exit", () => fs.rmSync(folder, { recursive: true, force: true }));
  }
  const trigger = path.join(folder, name);
  if (!statOf(trigger)) fs.writeFileSync(trigger, "");
  return trigger;
}
