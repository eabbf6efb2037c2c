import { internal } from "./require.ts";

type IsRelevant = (template: string, changed: string | undefined, includeLayouts?: boolean) => boolean;

/**
 * Under `--incremental`, Eleventy renders the templates that it knows to use the changed file. It knows
 * nothing of the graph, so `isStale` names more.
 */
export function widenRebuilds(usesGraph: object, isStale: (template: string) => boolean): void {
  const usual = internal<IsRelevant>(usesGraph, "isFileRelevantTo");
  const isFileRelevantTo: IsRelevant = (template, changed, includeLayouts) =>
    (Boolean(changed) && isStale(template)) || usual.call(usesGraph, template, changed, includeLayouts);
  Object.assign(usesGraph, { isFileRelevantTo });
}
