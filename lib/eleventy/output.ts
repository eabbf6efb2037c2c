import type { Build } from "../pipeline/build.ts";
import { Publisher, type Outputs } from "../pipeline/publish.ts";
import { reviewLinks } from "../pipeline/check.ts";
import { SearchIndex } from "../pipeline/search.ts";
import { feedsNotice, tally } from "../pipeline/build-summary.ts";
import { formatReport } from "../checks/report.ts";
import { relativePath } from "../output/files.ts";
import { ProblemError, type Problem } from "../problems.ts";
import { fileOf } from "../text/urls.ts";
import { onFirst, tell } from "./internals/events.ts";
import type { Session } from "./session.ts";
import type { Written } from "./types.ts";

/** A listener to this event gets a build's warnings in place of the terminal. */
export const PROBLEMS_EVENT = "almanac.problems";

interface ContentMap {
  inputPathToUrl: Record<string, (string | false)[]>;
}

/** What follows rendering: copies, clean-up, checks of links, the search index and the history of URLs. */
export function finishBuilds(session: Session): void {
  const { config, options } = session;
  const fromInput = (inputPath: string): string => relativePath(config.directories.input, inputPath);
  let publisher: Publisher | undefined;
  let search: SearchIndex | undefined;
  let isFirstBuild = true;
  let onlyCopies = false;

  async function indexForSearch({ project, plan }: Build): Promise<void> {
    search ??= new SearchIndex(project.output);
    if (!project.isWatching) return search.write(plan!);
    search.writeSoon(plan!, (cause) => console.error("[almanac] Could not index the site:", cause));
  }

  async function finish(results: Written[]): Promise<void> {
    const { build, revision, problems, faults } = session.pass;
    const plan = build.plan!;
    const written = results.flatMap(({ inputPath, outputPath, content }) =>
      outputPath ? [{ inputPath, content, file: relativePath(config.directories.output, outputPath) }] : [],
    );
    const seesAllFiles = !config.directories.inputFile && !config.directories.inputGlob;
    const isWhole = seesAllFiles && !revision;
    // With --ignore-initial, the first build renders nothing.
    const hasWritten = publisher !== undefined && (written.length > 0 || plan.inventory.written.size === 0);
    const outputs: Outputs = new Map(written.map(({ file, inputPath }) => [file, fromInput(inputPath)]));
    if (hasWritten) publisher?.finish(outputs, isWhole);

    const rendered = new Map(
      written.map(({ file, content }) => [file, typeof content === "string" ? content : ""]),
    );
    const linkProblems = isWhole && faults.size === 0 ? reviewLinks(build, plan, rendered) : [];
    report(session, [...faults.values(), ...(revision ? [] : problems), ...linkProblems]);
    if (!hasWritten) return;

    if (seesAllFiles) await indexForSearch(build);
    if (isWhole && build.isProduction) plan.history?.save();
    if (isWhole && (isFirstBuild || !build.project.isWatching)) session.cache?.save();
    const notice = isFirstBuild ? feedsNotice(options) : undefined;
    for (const line of [notice, tally(plan)]) if (line) console.log(`[almanac] ${line}`);
    session.settle();
  }

  config.on("eleventy.before", () => search?.cancel());
  config.on("eleventy.reset", () => search?.cancel());

  config.on("eleventy.contentMap", ({ inputPathToUrl }: ContentMap) => {
    const { build, revision } = session.pass;
    const templates = Object.entries(inputPathToUrl);
    // Under --incremental, a change to a copied file gives a build with no templates.
    onlyCopies = Boolean(session.event.incremental) && !isFirstBuild && templates.length === 0;
    const writes = session.event.outputMode === "fs" && !process.argv.includes("--dryrun");
    publisher = writes && !onlyCopies ? new Publisher(build, build.plan!) : undefined;
    if (revision) return;

    const outputs = templates.flatMap(([file, urls]) =>
      urls.flatMap((url) => (url ? [[fileOf(url), fromInput(file)] as const] : [])),
    );
    publisher?.announce(new Map(outputs));
  });

  // First, so that the site's own listeners find no draft left in the output.
  onFirst(config, "eleventy.after", async ({ results }: { results: Written[] }) => {
    session.progress.clear();
    session.pass.build.thread.stop();
    if (onlyCopies) session.resume();
    else await finish(results);
    if (onlyCopies && !session.isBehind) await indexForSearch(session.pass.build);
    isFirstBuild = false;
  });
}

function report({ config, options }: Session, problems: Problem[]): void {
  if (problems.some(({ severity }) => severity === "error"))
    throw new ProblemError(problems, formatReport(problems));
  if (tell(config, PROBLEMS_EVENT, problems) || problems.length === 0) return;
  if (!options.strict) return console.warn(formatReport(problems));
  throw new ProblemError(
    problems,
    `${formatReport(problems)}\nThe option "strict" makes warnings fail the build.`,
  );
}
