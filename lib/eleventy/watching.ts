import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { HISTORY_FILE } from "../history/format.ts";
import { MEDIA_EXTENSIONS } from "../links/media.ts";
import { statOf } from "../output/files.ts";
import { onDeletion } from "./internals/deletions.ts";
import { admitNewTemplates } from "./patches/new-templates.ts";
import type { Session } from "./session.ts";

/** Long enough for the second half of a rename, which starts a build by itself. */
const SETTLE_MS = 300;

/** Rebuilds on the changes at which Eleventy does not: to theme files and pictures, and any deletion. */
export function watchFiles(session: Session): void {
  if (process.env.ELEVENTY_RUN_MODE === "build") return;
  const { config } = session;
  const trigger = createTrigger();
  for (const target of [trigger, ...targetsOf(session)]) config.addWatchTarget(target);

  let timer: NodeJS.Timeout | undefined;
  const rebuildSoon = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() => fs.writeFileSync(trigger, String(Date.now())), SETTLE_MS).unref();
  };

  config.on("eleventy.contentMap", () => {
    const { pass } = session;
    const item = [...pass.templates.values()].find(({ items }) => items.length > 0)?.items[0];
    if (item) onDeletion(item, rebuildSoon);
    if (item && session.event.incremental) admitNewTemplates(item);
  });
  config.on("eleventy.before", () => {
    if (!session.event.incremental) clearTimeout(timer);
  });
  config.on("eleventy.after", () => {
    if (session.isBehind) rebuildSoon();
  });
}

function targetsOf({ config, options }: Session): string[] {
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
