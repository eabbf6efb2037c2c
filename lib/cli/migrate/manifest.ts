import fs from "node:fs";
import path from "node:path";
import { readConfigFile } from "../../importers/config-file.ts";
import type { Data } from "../../importers/data.ts";
import { readIfPresent, statOf, writeAtomically } from "../../output/files.ts";
import { PACKAGE_FOLDER } from "../../package.ts";
import { isRecord } from "../../source/values.ts";
import { createFile } from "../create-file.ts";
import { ownDependency } from "../dependency.ts";
import { refusal } from "../failure.ts";
import { ownManifest, readManifest } from "../own-package.ts";
import { withEntry } from "./json-entries.ts";

const FILE = "package.json";
const NEW_MANIFEST = '{\n  "private": true\n}\n';

/** Adds what the starter's package.json has and the site's lacks. Gives a sentence that says what it did. */
export function completeManifest(root: string): string {
  const file = path.join(root, FILE);
  const before = readIfPresent(file);
  const manifest = before === undefined ? {} : readConfigFile(file);
  const starter = readManifest(path.join(PACKAGE_FOLDER, "demo-site"));
  const scripts = missingFrom(manifest, starter.scripts, "scripts");
  const packages = missingFrom(manifest, starter.dependencies, "dependencies", "devDependencies");
  const advice = adviceOnBuild(manifest);
  if (scripts.size + packages.size === 0)
    return `Left ${FILE} as it is: it has all that Almanac needs.${advice}`;

  if (packages.has(ownManifest().name)) {
    const { name, spec, files } = ownDependency();
    packages.set(name, spec);
    for (const [packed, content] of files) if (!statOf(packed)) createFile(packed, content);
  }
  let text = before ?? NEW_MANIFEST;
  for (const [name, command] of scripts) text = withEntry(text, "scripts", name, command);
  for (const [name, spec] of packages) text = withEntry(text, "dependencies", name, spec);

  if (before === undefined) createFile(file, text);
  else writeAtomically(fs.realpathSync(file), text);
  const added = [...packages.keys(), ...[...scripts.keys()].map((name) => `the script "${name}"`)].join(", ");
  return before === undefined ? `Wrote ${FILE}, with ${added}.` : `Added to ${FILE}: ${added}.${advice}`;
}

/** A host runs `npm run build`. */
function adviceOnBuild({ scripts }: Data): string {
  const build = isRecord(scripts) ? scripts.build : undefined;
  if (typeof build !== "string" || build.includes("eleventy")) return "";
  return ` Its "build" script still runs "${build}". Change it to "eleventy" before you publish.`;
}

function missingFrom(
  manifest: Data,
  wanted: Record<string, string> = {},
  ...sections: string[]
): Map<string, string> {
  const present = sections.flatMap((section) => {
    const { [section]: entries = {} } = manifest;
    if (!isRecord(entries)) throw refusal(`"${section}" must be an object. Correct it.`, FILE);
    return Object.keys(entries);
  });
  return new Map(Object.entries(wanted).filter(([name]) => !present.includes(name)));
}
