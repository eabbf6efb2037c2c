import { reviewLinks } from "../pipeline/check.ts";
import { formatReport } from "../checks/report.ts";
import { error, ProblemError } from "../problems.ts";
import { COLLECTION_NAMES, Collections } from "./collections.ts";
import { GENERATED_TEMPLATE, generatedPathIn, isolate } from "./generated.ts";
import { configCollections, indexTags, screenItems } from "./internals/collection-api.ts";
import { arrangeOrder } from "./internals/template-order.ts";
import type { Session } from "./session.ts";
import type { PageData } from "./types.ts";

/** Eleventy has no event at these two points, so each is a collection that no template sees. */
const FIRST_STEP = "almanac:first";
const LAST_STEP = "almanac:last";

/** Reads each of the site's templates, and builds the graph and the collections from them. */
export function readContent(session: Session): void {
  const { config } = session;
  const siteCollections = configCollections(config);
  const isTaken = (name: string): boolean => name in siteCollections;
  let collections: Collections | undefined;
  if (isTaken(FIRST_STEP)) {
    throw new ProblemError([
      error("option", {}, "Almanac is added twice. Keep one addPlugin(almanac), with all of its options."),
    ]);
  }

  config.on("eleventy.config", () => {
    const free = COLLECTION_NAMES.filter((name) => !isTaken(name));
    arrangeOrder(session.templateConfig.usesGraph, {
      first: FIRST_STEP,
      last: LAST_STEP,
      generated: generatedPathIn(config),
      fromGraph: new RegExp(`^(${free.join("|") || "$"})($|[.[])`),
    });
  });

  config.addCollection(FIRST_STEP, (api: Parameters<typeof indexTags>[0]) => {
    collections = undefined;
    indexTags(api);
    screenItems(api, (item) => {
      const isAccepted = session.pass.accept(item);
      if (!isAccepted) collections?.noteHiddenPage(item.data);
      return isAccepted;
    });
    return [];
  });

  config.addPreprocessor("almanac", "*", async (data: PageData, content) => {
    // Eleventy times a callback up to its first pause, and would report this one as slow in every build.
    await Promise.resolve();
    collections ??= new Collections(data.collections, session.pass, isTaken, [FIRST_STEP, LAST_STEP]);
    if (data.page.inputPath.endsWith(`/${GENERATED_TEMPLATE}`)) return isolate(data);
    if ("pagination" in data) collections.hideEmptiedTags();

    session.progress.step("Reading page");
    const result = session.pass.take(data, content);
    if (result === false) collections.noteHiddenPage(data);
    return result;
  });

  config.addUrlTransform(({ url }) => void session.pass.noteUrl(url));

  config.addCollection(LAST_STEP, async () => {
    const { pass } = session;
    const plan = await pass.complete();
    collections?.hideEmptiedTags();
    if (!pass.revision && !isTaken("posts")) pass.problems.push(...(collections?.checkPostsTag() ?? []));
    if (!pass.problems.some(({ severity }) => severity === "error")) return [];

    session.progress.clear();
    const problems = [...pass.problems, ...reviewLinks(pass.build, plan, new Map())];
    throw new ProblemError(problems, formatReport(problems));
  });
}
