import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { HISTORY_FILE } from "../history/format.ts";
import { MEDIA_EXTENSIONS } from "../links/media.ts";
import { statOf } from "../output/files.ts";
import { groupBy } from "../text/group.ts";
import type { Session } from "./session.ts";

/** Eleventy's own watcher has to learn of a deletion first, or it would try to read the file. */
const SETTLE_MS = 250;

/** Rebuilds on the changes that Eleventy does not watch: theme files, pictures, and any file that is deleted. */
export function watchFiles(session: Session): void {
  if (process.env.ELEVENTY_RUN_MODE === "build") return;
  const { config, options } = session;
  const { input } = config.directories;
  // Writing to a watched file is the only way for a plugin to start a build.
  const trigger = path.join(os.tmpdir(), `almanac-${process.pid}.rebuild`);
  const themeFolders = [
    `${input}**/_theme`,
    "./_theme",
    ...(typeof options.theme === "string" ? [options.theme] : []),
  ];
  const pictures = `${input}**/*.{${MEDIA_EXTENSIONS.join()},pdf}`;
  const themed = options.theme === false ? [] : [...themeFolders.map((folder) => `${folder}/**`), pictures];
  for (const target of [trigger, ...themed, ...(options.urlHistory ? [HISTORY_FILE] : [])])
    config.addWatchTarget(target);

  let watchers: fs.FSWatcher[] = [];
  let timer: NodeJS.Timeout | undefined;
  const stop = (): void => watchers.forEach((watcher) => watcher.close());
  const rebuild = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() => fs.writeFileSync(trigger, String(Date.now())), SETTLE_MS).unref();
  };

  if (!statOf(trigger)) {
    fs.writeFileSync(trigger, "");
    process.once("exit", () => fs.rmSync(trigger, { force: true }));
  }
  config.on("eleventy.reset", stop);
  config.on("almanac.read", () => {
    stop();
    watchers = watchForDeletions(filesInUse(session), rebuild);
  });
}

function filesInUse({ pass: { templates, build } }: Session): string[] {
  return [...templates.keys()];
}

function watchForDeletions(files: string[], onDeleted: () => void): fs.FSWatcher[] {
  return [];
}
