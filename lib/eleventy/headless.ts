import { createRequire } from "node:module";
import path from "node:path";
import { escapePath } from "tinyglobby";
import { languagesOf, type Options } from "../options.ts";
import { isInside, relativePath } from "../output/files.ts";
import type { PlannedOutput } from "../pipeline/host.ts";
import { error, ProblemError, type Problem } from "../problems.ts";
import { BUILT_IN_THEME } from "../render/layers.ts";
import { OUTPUT_EVENT, PROBLEMS_EVENT } from "./host.ts";
import { tell } from "./internals/events.ts";
import { imageTransformOptions } from "./internals/image-options.ts";
import type { EleventyConfig } from "./types.ts";

const SITE_EVENT = "almanac.site";

/** Eleventy's flags of the same names. */
export interface SiteFlags {
  config?: string;
  input?: string;
  pathprefix?: string;
}

/** What the command needs to know about a site. Folders are full paths, but for `posts`. */
export interface SiteOutline {
  root: string;
  input: string;
  output: string;
  posts: string[];
  languages: string[];
  timeZone: string;
  /** In the order of search, so the built-in one is last. None under `theme: false`. */
  themes: string[];
}

interface Eleventy {
  init(): Promise<void>;
  toJSON(): Promise<unknown>;
  disableLogger(): void;
}

type EleventyClass = new (input: string | undefined, output: undefined, options: object) => Eleventy;

/** The plugin's side of the protocol. The CLI may be another copy of Almanac, so they share only an event. */
export function announceSite(config: EleventyConfig, options: Options): void {
  const { posts, theme } = options;
  tell(config, SITE_EVENT, {
    root: process.cwd(),
    input: path.resolve(config.directories.input),
    output: path.resolve(config.directories.output),
    posts,
    languages: languagesOf(options),
    timeZone: options.site.timeZone,
    themes: theme === false ? [] : [...(theme === true ? [] : [path.resolve(theme)]), BUILT_IN_THEME],
  } satisfies SiteOutline);
}

/** Runs the config of the site in the working folder, and builds nothing. */
export async function outlineSite(flags: SiteFlags): Promise<SiteOutline> {
  return (await openSite(flags)).outline;
}

/** Builds the site in memory. Resolves to its warnings, and rejects as a build with errors does. */
export async function dryRun(flags: SiteFlags): Promise<Problem[]> {
  return buildInMemory(await openSite(flags));
}

/** The same, with what it would write. `skipped` is the full path of a folder that holds no content. */
export async function planOutput(
  flags: SiteFlags,
  skipped: string,
): Promise<{ output: PlannedOutput; problems: Problem[] }> {
  let output: PlannedOutput | undefined;
  const site = await openSite(flags, skipped);
  site.config.on(OUTPUT_EVENT, (plan: () => PlannedOutput) => (output = plan()));
  const problems = await buildInMemory(site);
  if (!output) throw noSite("The site's copy of Almanac is too old for this command. Upgrade it.");
  return { output, problems };
}

async function buildInMemory({ eleventy, config }: OpenSite): Promise<Problem[]> {
  let problems: Problem[] = [];
  config.on(PROBLEMS_EVENT, (found: Problem[]) => (problems = found));
  // The image transform writes its files even when Eleventy writes none.
  const images = imageTransformOptions(config);
  if (images) images.dryRun = true;
  await eleventy.toJSON();
  return problems;
}

interface OpenSite {
  eleventy: Eleventy;
  config: EleventyConfig;
  outline: SiteOutline;
}

async function openSite(flags: SiteFlags, skipped?: string): Promise<OpenSite> {
  const Eleventy = installedEleventy();
  let site: OpenSite | undefined;
  const eleventy: Eleventy = new Eleventy(flags.input, undefined, {
    // Only then does --input win over the config file.
    source: "cli",
    configPath: flags.config,
    pathPrefix: flags.pathprefix,
    quietMode: true,
    dryRun: true,
    config(config: EleventyConfig) {
      if (skipped && isInside(".", skipped))
        config.ignores.add(`${escapePath(relativePath(".", skipped))}/**`);
      config.on(SITE_EVENT, (outline: SiteOutline) => (site = { eleventy, config, outline }));
    },
  });
  eleventy.disableLogger();
  await eleventy.init();
  if (!site) {
    throw noSite(
      `No Eleventy config here adds Almanac. Run this in the site's folder, name the config with --config, or put "eleventyConfig.addPlugin(almanac)" in it.`,
    );
  }
  return site;
}

function installedEleventy(): EleventyClass {
  const require = createRequire(path.resolve("package.json"));
  let file: string;
  try {
    file = require.resolve("@11ty/eleventy");
  } catch {
    throw noSite(`Eleventy is not installed here. Run this in the site's folder, after "npm install".`);
  }
  const { Eleventy } = require(file) as { Eleventy?: EleventyClass };
  if (Eleventy) return Eleventy;
  throw noSite(`Almanac needs Eleventy 3.1 or later. Run "npm install @11ty/eleventy@3".`);
}

function noSite(message: string): ProblemError {
  return new ProblemError([error("no-site", {}, message)]);
}
