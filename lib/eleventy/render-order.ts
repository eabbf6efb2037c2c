import { formatReport } from "../checks/report.ts";
import { error, ProblemError } from "../problems.ts";
import { addTo } from "../text/group.ts";
import { awaitedPage, renderEarly } from "./internals/early-render.ts";
import type { TemplateRegistry } from "./template-registry.ts";
import type { CollectionItem } from "./types.ts";

/**
 * Renders pages whose Markdown is a template, each after the pages whose content it prints. Eleventy would try such
 * a page only twice, so the result would depend on the order of the files' names.
 */
export async function renderInOrder(items: CollectionItem[], registry: TemplateRegistry): Promise<void> {
  const queue = [...items];
  const seen = new Set(items);
  const waitingFor = new Map<CollectionItem, CollectionItem[]>();

  // The loop also reaches the items that it adds.
  for (const item of queue) {
    try {
      await renderEarly(item);
      queue.push(...(waitingFor.get(item) ?? []));
      waitingFor.delete(item);
    } catch (thrown) {
      const awaited = awaitedPage(thrown);
      const needed = awaited && registry.get(awaited.inputPath)?.items[awaited.pageNumber];
      if (!needed) throw thrown;
      addTo(waitingFor, needed, item);
      if (!seen.has(needed)) queue.push(needed);
      seen.add(needed);
    }
  }
  if (waitingFor.size > 0) throw cycleError(waitingFor, registry);
}

function cycleError(
  waitingFor: Map<CollectionItem, CollectionItem[]>,
  registry: TemplateRegistry,
): ProblemError {
  const needs = new Map(
    [...waitingFor].flatMap(([needed, items]) => items.map((item) => [item, needed] as const)),
  );
  const trail = new Set<CollectionItem>();
  let item = needs.keys().next().value;
  for (; item && !trail.has(item); item = needs.get(item)) trail.add(item);

  const cycle = [...trail].slice([...trail].findIndex((step) => step === item));
  const [file, ...others] = cycle.map(({ inputPath }) => registry.get(inputPath)?.input.source.file);
  const through = others.length > 0 ? `, through ${others.join(" and ")}` : "";
  const message = `this page's template reads the page's own content${through}. Remove one of those reads.`;
  const problems = [error("template-tag", { file }, message)];
  return new ProblemError(problems, formatReport(problems));
}
