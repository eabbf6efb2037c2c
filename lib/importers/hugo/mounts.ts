import fs from "node:fs";
import path from "node:path";
import { isInside } from "../../output/files.ts";
import type { Problem } from "../../problems.ts";
import { globTester } from "../../source/cascade.ts";
import { itemsOf } from "../../source/values.ts";
import { textAt, textsAt, valueAt } from "../data.ts";
import { filesIn } from "../files.ts";
import type { Folders } from "../types.ts";
import type { Config } from "./config.ts";
import type { Language } from "./languages.ts";

/** A folder or file of the project, and its place in Hugo's `content` or `static`. */
export interface Mount {
  /** A full path. */
  source: string;
  target: string;
  /** Hugo's key. */
  language?: string;
  includes?: (name: string) => boolean;
}

export interface Mounts {
  content: Mount[];
  static: Mount[];
  isIgnored: (file: string) => boolean;
  problems: Problem[];
}

/** The strongest comes first. */
export function readMounts(root: string, { settings, unfollowed }: Config, languages: Language[]): Mounts {
  const problems: Problem[] = [];
  const folder = (name: string): Mount => ({ source: path.resolve(root, name), target: "" });
  function mountsOf(component: string, key: string, usual: Mount[]): Mount[] {
    const given = itemsOf(valueAt(settings, "module.mounts")).flatMap((mount) =>
      readMount(root, mount, component),
    );
    const mounts = given.length > 0 ? given : usual;
    const inside = mounts.filter(({ source }) => isInside(root, source));
    if (inside.length < mounts.length)
      problems.push(
        unfollowed(
          given.length > 0 ? "module.mounts" : key,
          "files outside the project are left out. Move them into it.",
        ),
      );
    return inside;
  }

  const contentFolders = new Map<string, Mount>();
  for (const { key, settings } of languages) {
    const mount = { ...folder(textAt(settings, "contentdir") ?? "content"), language: key };
    if (!contentFolders.has(mount.source)) contentFolders.set(mount.source, mount);
  }
  const staticFolders = languages.flatMap(({ settings }) => {
    const numbered = Object.keys(settings).filter((key) => /^staticdir\d+$/.test(key));
    const first = settings.staticdir ? textsAt(settings, "staticdir") : ["static"];
    return [...first, ...numbered.flatMap((key) => textsAt(settings, key))];
  });

  const imported = itemsOf(valueAt(settings, "module.imports")).flatMap((module) =>
    itemsOf(valueAt(module, "mounts")),
  );
  if (imported.some((mount) => readMount(root, mount, "content").length > 0))
    problems.push(
      unfollowed("module.imports", "the pages of other modules are left out. Copy them into the project."),
    );

  const ignored = textsAt(settings, "ignorefiles").flatMap((pattern) => {
    try {
      return new RegExp(pattern.replace(/^\(\?i\)/, ""), pattern.startsWith("(?i)") ? "i" : "");
    } catch {
      problems.push(
        unfollowed(
          "ignoreFiles",
          `files that match ${pattern} are published. Write the pattern as a JavaScript regular expression.`,
        ),
      );
      return [];
    }
  });
  return {
    content: mountsOf("content", "contentDir", [...contentFolders.values()]),
    static: mountsOf("static", "staticDir", [...new Set(staticFolders)].reverse().map(folder)),
    isIgnored: (file) => ignored.some((pattern) => pattern.test(file.replaceAll(path.sep, "/"))),
    problems,
  };
}

function readMount(root: string, mount: unknown, component: string): Mount[] {
  const [top, ...target] = (textAt(mount, "target") ?? "").split("/").filter((name) => !/^\.?$/.test(name));
  if (top !== component) return [];
  const globs = textsAt(mount, "files");
  const included = [...textsAt(mount, "includefiles"), ...globs.filter((glob) => !glob.startsWith("! "))];
  const excluded = [
    ...textsAt(mount, "excludefiles"),
    ...globs.filter((glob) => glob.startsWith("! ")).map((glob) => glob.slice(2)),
  ];
  const [isIncluded, isExcluded] = [pathTester(included), pathTester(excluded)];
  return [
    {
      source: path.resolve(root, textAt(mount, "source") ?? ""),
      target: target.join("/"),
      language: (textAt(mount, "lang") ?? textsAt(mount, "sites.matrix.languages")[0])?.toLowerCase(),
      includes: (name) => (included.length === 0 || isIncluded(name)) && !isExcluded(name),
    },
  ];
}

/** A glob that matches a folder matches all that is in it. */
function pathTester(globs: string[]): (name: string) => boolean {
  const matches = globTester(globs.map((glob) => `${glob.replace(/^\//, "")}{,/**}`));
  return (name) => globs.length > 0 && (matches(name) || matches(`/${name}`));
}

/** Each file's full path, and the path that Hugo sees. A link that leads out of the project is not followed. */
export function filesOf(
  { source, target, includes }: Mount,
  { root, input }: Folders,
): { file: string; name: string }[] {
  if (!fs.existsSync(source)) return [];
  const homes = [root, input].filter(fs.existsSync).map((folder) => fs.realpathSync.native(folder));
  return (fs.statSync(source).isFile() ? [""] : filesIn(source))
    .filter((name) => includes?.(name) ?? true)
    .map((name) => ({ file: path.join(source, name), name: path.posix.join(target, name) }))
    .filter(({ file }) => homes.some((home) => isInside(home, fs.realpathSync.native(file))));
}
