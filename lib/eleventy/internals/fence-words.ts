import type { FrontMatterEngine } from "./site-config.ts";

/** gray-matter looks these up by another name when it finds no engine under their own. */
const ALIASES = /^(?:js|javascript|ya?ml)$/i;

/**
 * gray-matter takes whatever follows an opening `---` for the name of an engine, and throws if there is none.
 * It copies its `parsers` option into its table of engines with `Object.assign`, so a key `__proto__` there
 * gives the table a prototype, which can answer to any name.
 */
export function engineForAnyName(engineFor: (name: string) => FrontMatterEngine): object {
  const get = (_: object, name: string | symbol): unknown =>
    typeof name === "string" && !ALIASES.test(name) ? engineFor(name) : undefined;
  // Eleventy merges plain objects key by key, and passes others on as they are.
  class Parsers {}
  return Object.defineProperty(new Parsers(), "__proto__", {
    value: new Proxy({}, { get }),
    enumerable: true,
  });
}
