import path from "node:path";
import { countOf, sortProblems } from "../../checks/report.ts";
import { describeAs, detectGenerator, type Detected } from "../../importers/detect.ts";
import { findLeftovers, type Leftovers } from "../../importers/leftovers.ts";
import { GENERATOR_NAMES } from "../../options.ts";
import { statOf } from "../../output/files.ts";
import { surveySite } from "../../pipeline/survey.ts";
import { formatProblem, isNotice, type Problem } from "../../problems.ts";
import { groupBy } from "../../text/group.ts";
import { didYouMean } from "../../text/nearest.ts";
import { refusal, UsageError } from "../failure.ts";
import type { Flags } from "../flags.ts";
import { shellWord } from "../shell.ts";
import { writeConfig } from "./config.ts";
import { completeManifest } from "./manifest.ts";

const SHOWN_OF_A_KIND = 10;
/** Each of these is a different thing to do, so none is left off the list. */
const SHOWN_IN_FULL = ["config", "template-tag", "undefined-shortcode"];

export async function migrate(flags: Flags): Promise<void> {
  const root = process.cwd();
  const generator = chooseGenerator(root, flags);
  // Before anything is written, as a config that cannot be read stops the command.
  const { pages, problems } = await surveySite(generator.name, {
    root,
    input: path.resolve(generator.input),
  });
  const lost = [...describeLeftovers(findLeftovers(root, generator)), ...describeProblems(problems)];

  const paragraphs = [
    `This is a site for ${generator.title}, with ${countOf(pages, "page")} in ${generator.input === "." ? "this folder" : `${generator.input}/`}.`,
    `${completeManifest(root)}\n${writeConfig(generator)}`.trimEnd(),
    lost.length > 0
      ? `What cannot be migrated:\n${lost.map((line) => `- ${line}`).join("\n")}`
      : "Almanac found no migration problems.",
    ...nextSteps(generator),
  ];
  console.log(paragraphs.join("\n\n"));
}

function chooseGenerator(root: string, { from, input }: Flags): Detected {
  const choices = GENERATOR_NAMES.join(", ");
  const name = GENERATOR_NAMES.find((name) => name === from?.toLowerCase());
  if (from && !name) {
    const hint = didYouMean(from, GENERATOR_NAMES) || ` Use one of: ${choices}.`;
    throw new UsageError(`Almanac cannot migrate from "${from}".${hint}`);
  }
  const found = name ? describeAs(root, name) : detectGenerator(root);
  if (!found) {
    throw refusal(
      `Almanac cannot tell which generator this site is for. Run this in the folder that contains its config, or name the generator with --from: ${choices}.`,
    );
  }
  const generator = {
    ...found,
    input: input ? path.posix.join(input.replaceAll("\\", "/"), ".") : found.input,
  };
  if (statOf(generator.input)?.isDirectory()) return generator;
  throw refusal(
    `There is no folder "${generator.input}" with content for ${found.title}. Run this in the site's folder, or name the folder with --input.`,
  );
}

function describeLeftovers({ themes, layouts, plugins }: Leftovers): string[] {
  const sentence = (names: string[], text: string): string[] =>
    names.length > 0 ? [text.replace("…", () => names.join(", "))] : [];
  return [
    ...sentence(themes, "The theme: …. Pages get Almanac's theme."),
    ...sentence(layouts, `Layouts and styles in …. To change Almanac's theme, run "npx almanac eject".`),
    ...sentence(plugins, "Plugins, which Almanac does not run: …."),
  ];
}

function describeProblems(problems: Problem[]): string[] {
  const faults = sortProblems(problems).filter((problem) => !isNotice(problem));
  return [...groupBy(faults, ({ kind }) => kind)].flatMap(([kind, like]) => {
    const shown = SHOWN_IN_FULL.includes(kind) ? like : like.slice(0, SHOWN_OF_A_KIND);
    const rest = like.length - shown.length;
    const more = `… and ${rest.toLocaleString("en")} more like these, which "npx almanac check" lists.`;
    return [...shown.map(formatProblem), ...(rest > 0 ? [more] : [])];
  });
}

function nextSteps({ title, output }: Detected): string[] {
  const compare = output ? `npx almanac check --against ${shellWord(output)}` : "npx almanac check";
  const needsOldSite = output && !statOf(output);
  return [
    `Next:\n\n  npm install\n  ${compare}\n  npx @11ty/eleventy --serve`,
    ...(needsOldSite
      ? [
          `There is no ${output}/ yet. Build it with ${title}, or save the live site's sitemap.xml and name that file.`,
        ]
      : []),
  ];
}
