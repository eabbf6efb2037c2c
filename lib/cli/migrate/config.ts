import type { Detected } from "../../importers/detect.ts";
import { readIfPresent, statOf } from "../../output/files.ts";
import { createFile } from "../create-file.ts";
import { ownManifest } from "../own-package.ts";

/** This name makes it an ES module, whatever the "type" in package.json. */
const FILE = "eleventy.config.mjs";
/** In the order in which Eleventy looks for them. */
const CONFIG_FILES = [".eleventy.js", "eleventy.config.js", FILE, "eleventy.config.cjs"];

/** Writes the Eleventy config, unless the site has one. Gives a sentence that says what it did. */
export function writeConfig(generator: Detected): string {
  const output = freeOutput(generator);
  const text = configFor(generator, output);
  const existing = CONFIG_FILES.find((file) => statOf(file));
  if (!existing) {
    createFile(FILE, text);
    return `Wrote ${FILE}. It builds the site into ${output}/.`;
  }
  if (new RegExp(`\\bfrom["']?\\s*:\\s*["'\`]${generator.name}\\b`).test(readIfPresent(existing) ?? ""))
    return `Left ${existing} as it is: it has the option "from" already.`;
  return `Left ${existing} as it is. Add these settings to it:\n\n${text.replace(/^(?=.)/gm, "  ")}`;
}

/** The old output is kept for comparison. The other generators skip a folder whose name starts with "_". */
function freeOutput({ output }: Detected): string {
  const isTaken = (folder: string): boolean =>
    output?.split("/")[0] === folder || statOf(folder) !== undefined;
  if (!isTaken("_site")) return "_site";
  let folder = "_almanac";
  for (let number = 2; isTaken(folder); number++) folder = `_almanac-${number}`;
  return folder;
}

function configFor({ name, input }: Detected, output: string): string {
  return `import almanac from "${ownManifest().name}";

export const config = {
  dir: { input: ${JSON.stringify(input)}, output: ${JSON.stringify(output)} },
};

export default function (eleventyConfig) {
  eleventyConfig.addPlugin(almanac, { from: "${name}" });
}
`;
}
