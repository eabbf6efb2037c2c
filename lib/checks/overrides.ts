import fs from "node:fs";
import path from "node:path";
import type { Options } from "../options.ts";
import { relativePath } from "../output/files.ts";
import { notice, type Problem } from "../problems.ts";
import { BUILT_IN_THEME, type Layer } from "../render/layers.ts";
import { memoize } from "../text/memoize.ts";

interface Need {
  option: string;
  isSet: (options: Options) => boolean;
  /** The chain of theme files that renders the option. Each file includes the next. */
  chain: string[];
}

const inFooter = (name: string): string[] => [
  "layouts/base.njk",
  "partials/footer.njk",
  `partials/${name}.njk`,
];

const NEEDS: Need[] = [
  {
    option: "site.logo",
    isSet: ({ site }) => Boolean(site.logo),
    chain: ["layouts/base.njk", "partials/header.njk", "partials/logo.njk"],
  },
  { option: "site.social", isSet: ({ site }) => site.social.length > 0, chain: inFooter("social") },
  { option: "site.copyright", isSet: ({ site }) => Boolean(site.copyright), chain: inFooter("copyright") },
];

/** Options that have no effect, as a file of the site's replaces the theme's. `stacks` are the layers in use. */
export function checkOverrides(options: Options, stacks: Iterable<Layer[]>): Problem[] {
  const read = memoize((file: string) => fs.readFileSync(file, "utf8"), Infinity);
  const found = new Map<string, Problem>();
  const add = (file: string, message: string): unknown =>
    found.set(file + message, notice("theme-override", { file: relativePath(".", file) }, message));

  for (const stack of stacks) {
    const own = stack.filter(({ folder }) => folder !== BUILT_IN_THEME);
    const filesNamed = (test: (name: string) => boolean): string[] =>
      own.flatMap(({ folder, files }) => [...files].filter(test).map((name) => path.join(folder, name)));
    // An override that extends or includes the original file still renders the option.
    const replacementOf = (wanted: string): string | undefined =>
      filesNamed((name) => name === wanted).find((file) => !read(file).includes(`original/${wanted}`));
    const isNamed = (text: string): boolean =>
      filesNamed((name) => name.endsWith(".njk")).some((file) => read(file).includes(text));

    for (const { option, chain } of NEEDS.filter(({ isSet }) => isSet(options))) {
      if (isNamed(option)) continue;
      // A file of the site's may include one further down the chain, and so skip those before it.
      const start = chain.findLastIndex((name) => isNamed(`/${path.posix.basename(name)}`));
      const name = chain.slice(Math.max(start, 0)).find(replacementOf);
      if (!name) continue;
      const partial = name === chain.at(-1) ? `original/${name}` : chain.at(-1);
      add(
        replacementOf(name)!,
        `this file has no markup for the option "${option}". Add {% include "${partial}" %} to it.`,
      );
    }

    const diagrams = options.scripts ? replacementOf("assets/diagrams.js") : undefined;
    if (diagrams && !read(diagrams).includes("data-color-scheme"))
      add(
        diagrams,
        'this copy does not support the light and dark switch of the option "scripts". Delete it, or eject it again.',
      );
  }
  return [...found.values()];
}
