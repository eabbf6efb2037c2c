import { defaultLocale } from "../graph/graph.ts";
import type { Site } from "../graph/types.ts";
import { languagesOf } from "../options.ts";
import type { Session } from "./session.ts";

const FROM_GRAPH = [
  "posts",
  "drafts",
  "pages",
  "tags",
  "categories",
  "taxonomies",
  "archives",
  "root",
  "languages",
] as const;

/** Eleventy copies plain objects for each page, and leaves an instance of a class alone. */
class Almanac {}

export function addGlobal(session: Session): void {
  const [language] = languagesOf(session.options);
  const fromGraph = (name: keyof Site) => (): unknown =>
    defaultLocale(session.host.build.siteFor(`almanac.${name}`).graph).site[name];
  // Own properties, as Liquid reads no others.
  const properties: PropertyDescriptorMap = {
    ...Object.fromEntries(FROM_GRAPH.map((name) => [name, { get: fromGraph(name) }])),
    site: { get: () => session.host.build.settingsFor(language) },
    builtAt: { get: () => session.host.build.policy.now },
  };
  session.config.addGlobalData("almanac", () => Object.defineProperties(new Almanac(), properties));
}
