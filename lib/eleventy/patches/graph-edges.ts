import { internal } from "../internals/require.ts";

interface Graph {
  hasNode(node: string): boolean;
  addNode(node: string): void;
}

/** Eleventy adds an edge from `collections.all` to each template, and first looks for it among all the others. */
export function addEdgesQuickly(prototype: object): void {
  for (const name of ["addDependency", "hasNode", "addNode"]) internal(prototype, name);
  const edgesOf = (graph: object, kind: string, node: string): string[] =>
    internal<Map<string, string[]>>(graph, kind).get(node)!;
  internal(new (prototype.constructor as new () => object)(), "outgoingEdges.get");

  function addDependency(this: Graph, from: string, to: string): void {
    for (const node of [from, to]) if (!this.hasNode(node)) this.addNode(node);
    const [outgoing, incoming] = [edgesOf(this, "outgoingEdges", from), edgesOf(this, "incomingEdges", to)];
    // Each edge is in both lists, so the shorter one will do.
    if (outgoing.length < incoming.length ? outgoing.includes(to) : incoming.includes(from)) return;
    outgoing.push(to);
    incoming.push(from);
  }
  Object.assign(prototype, { addDependency });
}
