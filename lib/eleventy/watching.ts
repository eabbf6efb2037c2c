import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { HISTORY_FILE } from "../history/format.ts";
import { MEDIA_EXTENSIONS } from "../links/media.ts";
import type { Options } from "../options.ts";
import { statOf } from "../output/files.ts";
import type { EleventyHost } from "./host.ts";
import { onDeletion } from "./internals/deletions.ts";
import { admitNewTemplates } from "./patches/new-templates.ts";
import type { EleventyConfig } from "./types.ts";

/** Long enough for the second half of a rename, which starts a build by itself. */
const SETTLE_MS = 300;

/** Starts the rebuilds that Eleventy does not. */
export class Watcher {
  readonly trigger = createTrigger();
  #timer: NodeJS.Timeout | undefined;

  rebuildSoon(): void {
    this.cancel();
    this.#timer = setTimeout(() => fs.writeFileSync(this.trigger, String(Date.now())), SETTLE_MS).unref();
  }

  cancel(): void {
    clearTimeout(this.#timer);
  }

  /** From now on, a file that is deleted starts a rebuild. */
  follow({ build, registry: { anyItem } }: EleventyHost): void {
    if (anyItem) onDeletion(anyItem, () => this.rebuildSoon());
    if (anyItem && build.project.isIncremental) admitNewTemplates(anyItem);
  }
}

/** Has Eleventy watch theme files and pictures too. Undefined unless it is serving or watching. */
export function watchFiles(config: EleventyConfig, options: Options): Watcher | undefined {
  if (process.env.ELEVENTY_RUN_MODE === "build") return undefined;
  const watcher = new Watcher();
  for (const target of [watcher.trigger, ...targetsOf(config, options)]) config.addWatchTarget(target);
  return watcher;
}

function targetsOf(config: EleventyConfig, options: Options): string[] {
  const { input } = config.directories;
  const history = options.urlHistory ? [HISTORY_FILE] : [];
  if (options.theme === false) return history;

  const themes = [`${input}**/_theme`, "./_theme", ...(options.theme === true ? [] : [options.theme])];
  return [
    ...history,
    ...themes.map((folder) => `${folder}/**`),
    `${input}**/*.{${MEDIA_EXTENSIONS.join()},pdf}`,
  ];
}

/**
 * Writing to a watched file is the only way for a plugin to start a build. Eleventy watches nothing that git
 * ignores, and takes its targets from the first config alone, so the file is outside and lasts for the process.
 */
function createTrigger(): string {
  const folder = path.join(os.tmpdir(), `almanac-${process.pid}-${Math.round(performance.timeOrigin)}`);
  const trigger = path.join(folder, "rebuild");
  if (statOf(trigger)) return trigger;

  fs.mkdirSync(folder, { mode: 0o700 });
  fs.writeFileSync(trigger, "");
  process.once("exit", () => fs.rmSync(folder, { recursive: true, force: true }));
  return trigger;
}
