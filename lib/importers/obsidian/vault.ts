import path from "node:path";
import { globSync } from "tinyglobby";
import { isInside, statOf } from "../../output/files.ts";
import type { Source } from "../../source/types.ts";
import { itemsOf } from "../../source/values.ts";
import { readConfigFile } from "../config-file.ts";
import type { Data } from "../data.ts";
import type { Folders } from "../types.ts";

/** A vault's settings. Folders are full paths, and each test takes a path from the vault. */
export interface Vault {
  folder: string;
  configFiles: string[];
  hasStrictLineBreaks: boolean;
  attachments: string | undefined;
  /** It has a site on Obsidian Publish. */
  isPublished: boolean;
  isTemplate: (note: string) => boolean;
  /** By the setting "Excluded files". */
  isExcluded: (note: string) => boolean;
  /** By the folders that are chosen for Obsidian Publish. */
  isUnpublished: (note: string) => boolean;
}

const isVault = (folder: string): boolean => Boolean(statOf(path.join(folder, ".obsidian"))?.isDirectory());

/** The vault that holds the input folder, and then those inside it, as behind a symbolic link. */
export function findVaults({ root, input }: Folders): [Vault, ...Vault[]] {
  let outer = input;
  while (!isVault(outer) && isInside(root, outer)) outer = path.dirname(outer);
  const inner = globSync(["*/.obsidian/*.json", "*/*/.obsidian/*.json"], {
    cwd: input,
    dot: true,
    ignore: ["node_modules/**"],
  });
  const folders = new Set(inner.sort().map((file) => path.join(input, file, "../..")));
  return [readVault(isVault(outer) ? outer : input), ...[...folders].map(readVault)];
}

function readVault(folder: string): Vault {
  const configFiles: string[] = [];
  function read(name: string): Data {
    const file = path.join(folder, ".obsidian", name);
    if (!statOf(file)?.size) return {};
    configFiles.push(file);
    return readConfigFile(file);
  }
  const [app, publish] = [read("app.json"), read("publish.json")];
  const templates = pathsIn(
    read("templates.json").folder,
    read("plugins/templater-obsidian/data.json").templates_folder,
  );
  const singleTemplates = pathsIn(read("daily-notes.json").template, read("zk-prefixer.json").template);
  const filters = itemsOf(app.userIgnoreFilters).map((filter) => matcherFor(String(filter)));
  const [included, excluded] = [pathsIn(publish.included), pathsIn(publish.excluded)];
  // "./" and "./name" mean a place beside each note, which links find anyway.
  const [attachments] = pathsIn(app.attachmentFolderPath).filter(
    (name) => !/^\.|(?:^|\/)\.\.(?:\/|$)/.test(name),
  );

  return {
    folder,
    configFiles,
    hasStrictLineBreaks: app.strictLineBreaks === true,
    attachments: attachments && path.join(folder, attachments),
    isPublished: Boolean(publish.siteId),
    isTemplate: (note) =>
      isAmong(note, [...templates, ...singleTemplates]) ||
      (templates.length === 0 && /^_?templates\//i.test(note)),
    isExcluded: (note) => filters.some((matches) => matches(note)),
    isUnpublished: (note) => isAmong(note, excluded) || (included.length > 0 && !isAmong(note, included)),
  };
}

export function isLeftOut(vault: Vault, note: string, { frontMatter }: Source): boolean {
  // As on Obsidian Publish, a note's own word wins over its folder's.
  const isChosen = frontMatter.publish === true;
  return vault.isTemplate(note) || (!isChosen && (vault.isExcluded(note) || vault.isUnpublished(note)));
}

function pathsIn(...values: unknown[]): string[] {
  return values
    .flatMap(itemsOf)
    .flatMap((value) => (typeof value === "string" && value.replace(/^\/|\/$/g, "")) || []);
}

function isAmong(note: string, paths: string[]): boolean {
  const name = note.toLowerCase();
  return paths.some(
    (each) =>
      [name, name.replace(/\.md$/, "")].includes(each.toLowerCase()) ||
      name.startsWith(`${each.toLowerCase()}/`),
  );
}

/** A filter is the start of a path, or a regular expression between slashes. */
function matcherFor(filter: string): (note: string) => boolean {
  const byStart = (note: string): boolean =>
    filter !== "" && note.toLowerCase().startsWith(filter.toLowerCase());
  const pattern = /^\/(.+)\/$/.exec(filter)?.[1];
  try {
    const expression = pattern === undefined ? undefined : new RegExp(pattern, "i");
    return expression ? (note) => expression.test(note) : byStart;
  } catch {
    return byStart;
  }
}
