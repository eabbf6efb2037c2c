import { posix } from "node:path";
import { checkDiagrams } from "../checks/diagrams.ts";
import { checkLanguages } from "../checks/languages.ts";
import { checkLetterCase, type PlannedFile } from "../checks/letter-case.ts";
import { checkLinks } from "../checks/links.ts";
import { checkDays, checkGenerator } from "../checks/migration.ts";
import { checkOverrides } from "../checks/overrides.ts";
import { checkDates, checkTags, checkTemplates } from "../checks/pages.ts";
import { checkPins } from "../checks/pins.ts";
import { formatNotices, formatReport } from "../checks/report.ts";
import { checkSchemas } from "../checks/schemas.ts";
import { checkTerms } from "../checks/terms.ts";
import { idsIn } from "../html/outline.ts";
import { detectGenerator } from "../importers/detect.ts";
import { isNotice, ProblemError, type Problem } from "../problems.ts";
import { memoize } from "../text/memoize.ts";
import { fileOf } from "../text/urls.ts";
import type { SiteModel } from "./build-site.ts";
import type { Build } from "./build.ts";
import type { Host, RenderedFiles } from "./host.ts";
import { outputFilesOf } from "./output-files.ts";

type CheckParts = Pick<Build, "project" | "theme" | "pictures" | "problems">;

/** Finds what is wrong with the content. If that includes an error, it stops the build with every problem so far. */
export async function checkContent(build: CheckParts, site: SiteModel): Promise<void> {
  const { project, theme, problems } = build;
  const { loaded, pages, graph, routes, history } = site;
  const shown = loaded.filter(({ heldBack }) => !heldBack);
  // A date that cannot be read has its own message.
  const dated = shown.filter(
    ({ problems }) => !problems.some(({ kind, severity }) => kind === "date" || severity === "error"),
  );

  problems.add([
    ...loaded.flatMap(({ problems, heldBack }) =>
      heldBack ? problems.filter(({ kind }) => kind === "flag") : problems,
    ),
    ...checkTags(new Map(shown.map(({ page, unknownTags }) => [page, unknownTags]))),
    ...checkDates(dated.map(({ page }) => page)),
    ...checkPins(pages),
    ...(project.options.lacksTimeZone ? checkDays(pages) : []),
    ...(project.options.from ? [] : checkGenerator(detectGenerator(project.root), pages, project)),
    ...checkTemplates(pages, theme.layers),
    ...checkLanguages(pages, project.options.languages),
    ...checkDiagrams(project.options.markdown.mermaid ? pages : [], ({ source }) =>
      theme.assets.usesSmallMermaid(theme.layers.for(posix.dirname(source))),
    ),
    ...checkTerms(graph),
    ...(await checkSchemas(pages, project.options.schemas)).filter(({ file }) => file ?? !project.partial),
    ...graph.problems,
    ...((project.partial ? undefined : history?.problems(routes.exists)) ?? []),
    ...site.hostProblems(),
    ...checkLetterCase(plannedFiles(site), project.isCaseIgnored),
  ]);
  if (!problems.hasErrors) return;
  problems.add(brokenLinks(build, site, new Map()));
  throw failure(problems.all);
}

/** Links are checked last, as an anchor may come from a layout. A page that failed to render has none. */
export function checkRendered(build: CheckParts, site: SiteModel, files: RenderedFiles): void {
  build.problems.add(checkOverrides(build.project.options, build.theme.layersInUse));
  if (!build.problems.hasErrors) build.problems.add(brokenLinks(build, site, files));
}

/** Prints the build's warnings, or stops the build with them. Notices wait until it is published. */
export function report({ project, problems }: CheckParts, host: Pick<Host, "divertProblems">): void {
  if (problems.hasErrors) throw failure(problems.all);
  const warnings = problems.all.filter((problem) => !isNotice(problem));
  if (host.divertProblems(problems.all) || warnings.length === 0) return;
  if (project.options.strict) throw failure(warnings, '\nThe option "strict" makes warnings fail the build.');
  console.warn(formatReport(warnings));
}

function plannedFiles({ pages, written, copied, linker, routes }: SiteModel): PlannedFile[] {
  const byFile = new Map(pages.map((page) => [fileOf(page.url), page]));
  return [
    ...[...written].map((name) => {
      const page = byFile.get(name);
      return { name, origin: page?.file ?? "a template", isSites: !page?.themed };
    }),
    ...[...copied].map(([name, origin]) => ({ name, origin, isSites: true })),
    ...[...linker.files].map(([name, origin]) => ({ name, origin, isSites: false })),
    ...[...routes.byUrl.values()].map((route) => ({
      name: fileOf(route.url),
      origin: (route.type === "file" && route.origin) || "a generated page",
      isSites: false,
    })),
  ];
}

function failure(problems: readonly Problem[], reason = ""): ProblemError {
  // Other notices can wait, but this one may explain how to fix every error.
  const advice = formatNotices(problems.filter(({ kind }) => kind === "other-generator"));
  const report = formatReport(problems.filter((problem) => !isNotice(problem))) + reason;
  return new ProblemError(problems, [report, ...advice].join("\n"));
}

/** Anchors are checked only in the files that are `rendered`. */
function brokenLinks(build: CheckParts, site: SiteModel, rendered: RenderedFiles): Problem[] {
  if (build.project.partial) return [];
  // A shortcode with no definition has its own warning, and may be what writes an anchor.
  const unfinished = new Set(
    site.loaded.flatMap(({ page, unknownTags, heldBack }) =>
      !heldBack && unknownTags.some(({ isHidden }) => isHidden) ? fileOf(page.url) : [],
    ),
  );
  return checkLinks(site.linker.links, {
    files: outputFilesOf(build, site),
    pages: site.pages,
    inputFiles: () => site.inputFiles.all(),
    isHeldBack: (page) => site.heldBack.has(page),
    idsOf: memoize((file) => {
      const html = file.endsWith(".html") && !unfinished.has(file) ? rendered.get(file)?.content : undefined;
      return typeof html === "string" ? idsIn(html) : undefined;
    }, Infinity),
  });
}
