import { checkLanguages } from "../checks/languages.ts";
import { checkLinks } from "../checks/links.ts";
import { checkDates, checkTags, checkTemplates } from "../checks/pages.ts";
import { checkSchemas } from "../checks/schemas.ts";
import { checkTerms } from "../checks/terms.ts";
import { idsIn } from "../html/outline.ts";
import type { Problem } from "../problems.ts";
import { memoize } from "../text/memoize.ts";
import { fileOf } from "../text/urls.ts";
import type { Build, Plan } from "./build.ts";

/** Everything that is wrong with the content, but for its links. */
export async function reviewContent(build: Build, plan: Plan): Promise<Problem[]> {
  const { options } = build.project;
  const { inventory, pages, graph, routes, history } = plan;
  const shown = inventory.readings.filter(({ heldBack }) => !heldBack);
  // A date that cannot be read has its own message.
  const dated = shown.filter(
    ({ problems }) => !problems.some(({ kind, severity }) => kind === "date" || severity === "error"),
  );

  return [
    ...build.problems,
    ...build.prose.problems,
    ...inventory.readings.flatMap(({ problems, heldBack }) =>
      heldBack ? problems.filter(({ kind }) => kind === "flag") : problems,
    ),
    ...checkTags(new Map(shown.map(({ page, unknownTags }) => [page, unknownTags]))),
    ...checkDates(dated.map(({ page }) => page)),
    ...checkTemplates(pages, build.theme.layers),
    ...checkLanguages(pages, options.languages),
    ...checkTerms(graph),
    ...(await checkSchemas(pages, options.schemas)),
    ...graph.problems,
    ...routes.problems,
    ...(history?.problems(routes.exists) ?? []),
  ];
}

/** Every file of the finished site, by its path from the output folder. */
export function filesOf({ theme }: Build, { inventory, routes, linker }: Plan): Set<string> {
  return new Set([
    ...inventory.written,
    ...inventory.copied.keys(),
    ...[...routes.byUrl.keys()].map(fileOf),
    ...linker.files.keys(),
    ...theme.assets.used.keys(),
  ]);
}

/** `rendered` holds output files by path. Anchors are checked only in those. */
export function reviewLinks(build: Build, plan: Plan, rendered: ReadonlyMap<string, string>): Problem[] {
  return checkLinks(plan.linker.links, {
    files: filesOf(build, plan),
    pages: plan.pages,
    inputFiles: () => plan.files.all(),
    isHeldBack: (page) => plan.heldBack.has(page),
    idsOf: memoize((file) => {
      const html = file.endsWith(".html") ? rendered.get(file) : undefined;
      return html === undefined ? undefined : idsIn(html);
    }, Infinity),
  });
}
