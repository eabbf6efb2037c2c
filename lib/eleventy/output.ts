import { Publisher, type Outputs } from "../build/publisher.ts";
import { reviewLinks } from "../build/review.ts";
import { SearchIndex } from "../build/search.ts";
import { feedsNotice, tally } from "../build/tally.ts";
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

  config.on("eleventy.before", () => search?.cancel());
  config.on("eleventy.reset", () => search?.cancel());

  config.on("eleventy.contentMap", ({ inputPathToUrl }: ContentMap) => {
    const { build, revision } = session.pass;
    const urls = Object.entries(inputPathToUrl).flatMap(([file, urls]) =>
      urls.flatMap((url) => (url ? [[fileOf(url), fromInput(file)] as const] : [])),
    );
    const writes = session.event.outputMode === "fs" && !process.argv.includes("--dryrun");
    // Under --incremental, a change to a copied file gives a build with no templates.
    publisher = writes && (urls.length > 0 || isFirstBuild) ? new Publisher(build, build.plan!) : undefined;
    if (!revision) publisher?.announce(new Map(urls));
  });

  // First, so that the site's own listeners find no draft left in the output.
  onFirst(config, "eleventy.after", async ({ results }: { results: Written[] }) => {
    const { pass } = session;
    const { build, revision } = pass;
    const { project } = build;
    const plan = build.plan!;
    const written = results.flatMap(({ outputPath, ...result }) =>
      outputPath ? [{ ...result, file: relativePath(project.output, outputPath) }] : [],
    );
    const outputs: Outputs = new Map(written.map(({ file, inputPath }) => [file, fromInput(inputPath)]));
    const seesAllFiles = !config.directories.inputFile && !config.directories.inputGlob;
    const hasWritten = publisher !== undefined && (written.length > 0 || plan.inventory.written.size === 0);
    session.progress.clear();

    if (hasWritten) publisher?.finish(outputs, seesAllFiles && !revision);
    const rendered = new Map(
      written.map(({ file, content }) => [file, typeof content === "string" ? content : ""]),
    );
    if (!revision)
      report(session, [...pass.problems, ...(seesAllFiles ? reviewLinks(build, plan, rendered) : [])]);
    if (!hasWritten) return;

    search ??= new SearchIndex(project.output);
    if (project.isWatching)
      search.writeSoon(plan, (cause) => console.error("[almanac] Could not index the site:", cause));
    else if (seesAllFiles) await search.write(plan);

    if (seesAllFiles && !project.isWatching && !build.policy.drafts && !build.policy.future)
      plan.history?.save();
    if (!revision) session.cache?.save();
    const notice = isFirstBuild ? feedsNotice(options) : undefined;
    for (const line of [notice, tally(plan)]) if (line) console.log(`[almanac] ${line}`);
    isFirstBuild = false;
    session.settled = pass;
  });
}

function report({ config, options }: Session, problems: Problem[]): void {
  if (tell(config, PROBLEMS_EVENT, problems) || problems.length === 0) return;
  if (!options.strict) return console.warn(formatReport(problems));
  throw new ProblemError(
    problems,
    `${formatReport(problems)}\nThe option "strict" makes warnings fail the build.`,
  );
}
