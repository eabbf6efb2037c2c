import { internal } from "./require.ts";

const COLLECTION = "__collection:";
/** The stage on which every tag's collection hangs. */
const TAG_STAGE = `${COLLECTION}[basic]`;

interface UsesGraph {
  map: { directDependenciesOf(node: string): string[]; directDependantsOf(node: string): string[] };
  getTemplateOrder: () => string[];
}

export interface Steps {
  /** A collection to make before any template is read. */
  first: string;
  /** A collection to make once all of the site's templates are. */
  last: string;
  /** A template to read after that. */
  generated: string;
  /** Matches the collections that need every ordinary page, as they are made from the graph. */
  fromGraph: RegExp;
}

/** Puts Almanac's steps into the order in which Eleventy reads templates and makes collections. */
export function arrangeOrder(usesGraph: object, { first, last, generated, fromGraph }: Steps): void {
  const graph = usesGraph as UsesGraph;
  const usualOrder = internal<UsesGraph["getTemplateOrder"]>(graph, "getTemplateOrder");
  internal(graph, "map.directDependenciesOf");
  const isCollection = (node: string): boolean => node.startsWith(COLLECTION);
  const isOrdinary = (node: string): boolean =>
    !isCollection(node) && !graph.map.directDependenciesOf(node).some(isCollection);
  const readsGraph = (node: string): boolean =>
    isCollection(node) &&
    fromGraph.test(node.slice(COLLECTION.length)) &&
    !graph.map.directDependantsOf(node).includes(TAG_STAGE);

  graph.getTemplateOrder = () => {
    const ours = [COLLECTION + first, COLLECTION + last, generated];
    let order = usualOrder.call(graph).filter((node) => !ours.includes(node));
    // The order shows in `collectionApi.getAll()`, so it changes only for a site that needs it to.
    if (order.some(readsGraph))
      order = [...order.filter(isOrdinary), ...order.filter((node) => !isOrdinary(node))];
    return [COLLECTION + first, ...order, COLLECTION + last, generated];
  };
}
