import { internal } from "./require.ts";

const COLLECTION = "__collection:";
/** The stage that every tag's collection depends on. */
const TAG_STAGE = `${COLLECTION}[basic]`;

interface UsesGraph {
  map: { directDependenciesOf(node: string): string[]; directDependantsOf(node: string): string[] };
  getTemplateOrder: () => string[];
}

/** A collection that is made before any template gets its URLs. */
export const FIRST_STEP = "almanac:first";
/** A collection that is made once all of the site's templates have theirs. */
export const LAST_STEP = "almanac:last";

/**
 * Puts Almanac's steps into the order in which Eleventy makes URLs and collections. The generated template comes
 * last. The collections `fromGraph` need every ordinary page.
 */
export function arrangeOrder(
  usesGraph: object,
  isGenerated: (template: string) => boolean,
  fromGraph: string[],
): void {
  const graph = usesGraph as UsesGraph;
  const usualOrder = internal<UsesGraph["getTemplateOrder"]>(graph, "getTemplateOrder");
  internal(graph, "map.directDependenciesOf");
  const isCollection = (node: string): boolean => node.startsWith(COLLECTION);
  const isOrdinary = (node: string): boolean =>
    !isCollection(node) && !graph.map.directDependenciesOf(node).some(isCollection);
  const readsGraph = (node: string): boolean =>
    isCollection(node) &&
    fromGraph.includes(node.slice(COLLECTION.length).replace(/[.[].*/s, "")) &&
    !graph.map.directDependantsOf(node).includes(TAG_STAGE);

  graph.getTemplateOrder = () => {
    const steps = [COLLECTION + FIRST_STEP, COLLECTION + LAST_STEP];
    const nodes = usualOrder.call(graph);
    const generated = nodes.filter((node) => !isCollection(node) && isGenerated(node));
    let order = nodes.filter((node) => !steps.includes(node) && !generated.includes(node));
    // The order shows in `collectionApi.getAll()`, so it changes only for a site that needs it to.
    if (order.some(readsGraph))
      order = [...order.filter(isOrdinary), ...order.filter((node) => !isOrdinary(node))];
    return [COLLECTION + FIRST_STEP, ...order, COLLECTION + LAST_STEP, ...generated];
  };
}
