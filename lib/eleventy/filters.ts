import { FILTERS, HTML_FILTERS, longName, type Filter, type FilterScope } from "../filters/table.ts";
import { localeAt } from "../graph/graph.ts";
import { languagesOf } from "../options.ts";
import { javaScriptFunctions } from "./internals/site-config.ts";
import { removeBuiltInSlug } from "./internals/slug-filter.ts";
import type { Session } from "./session.ts";
import type { Data } from "./types.ts";

type EngineFilter = (this: never, value: unknown, ...args: unknown[]) => unknown;
type IsEnginesForm = (value: unknown, args: unknown[]) => boolean;

interface Engine {
  filters: Record<string, EngineFilter | undefined>;
  /** The engine's own filters that share a name with one of ours, and the calls that only they understand. */
  builtIns: Record<string, IsEnginesForm | undefined>;
  pageOf: (self: never) => unknown;
  markSafe?: (html: unknown) => unknown;
}

const hasKeywords = (args: unknown[]): boolean => Boolean((args.at(-1) as Data | undefined)?.__keywords);

const NUNJUCKS_BUILT_INS: Engine["builtIns"] = {
  sort: (value, args) =>
    typeof value === "string" ||
    hasKeywords(args) ||
    args.some((arg) => /^(boolean|number)$/.test(typeof arg)),
  truncate: (_, args) => args.length === 0 || /^(boolean|number)$/.test(typeof args[1]),
};

const LIQUID_BUILT_INS: Engine["builtIns"] = {
  date: (value, [format, zone]) =>
    value === "now" || value === "today" || zone !== undefined || String(format).includes("%"),
  truncate: (_, args) => args.length === 0,
  sort: (value) => !Array.isArray(value),
  where: (value) => !Array.isArray(value),
};

/** Eleventy adds the filters of the site and its plugins to each engine after these, so theirs win. */
export function addFilters(session: Session): void {
  const { config, options } = session;
  const overrides = (name: string): boolean =>
    Array.isArray(options.overrideFilters) ? options.overrideFilters.includes(name) : options.overrideFilters;
  if (overrides("slug")) removeBuiltInSlug(config, session.version.hasBuiltInSlug);

  function install({ filters, builtIns, pageOf, markSafe }: Engine): void {
    for (const [name, filter] of Object.entries(FILTERS)) {
      const finish = (HTML_FILTERS.has(name) && markSafe) || ((result: unknown) => result);
      const [builtIn, isEnginesForm] = [filters[name], builtIns[name]];
      function ours(this: never, value: unknown, ...args: unknown[]): unknown {
        return finish(filter(scopeOf(session, pageOf(this)), value, ...args));
      }
      function either(this: never, value: unknown, ...args: unknown[]): unknown {
        return (isEnginesForm!(value, args) ? builtIn! : ours).call(this, value, ...args);
      }
      filters[longName(name)] = ours;
      if (!builtIn) filters[name] = ours;
      else if (isEnginesForm && overrides(name)) filters[name] = either;
    }
  }

  config.amendLibrary("njk", ({ filters }: Pick<Engine, "filters">) => {
    const markSafe = filters.safe;
    install({
      filters,
      builtIns: NUNJUCKS_BUILT_INS,
      markSafe,
      pageOf: (self: { ctx?: Data }) => self.ctx?.page,
    });
  });
  config.amendLibrary("liquid", ({ filters }: Pick<Engine, "filters">) => {
    const pageOf = (self: { context: { getSync(path: string[]): unknown } }): unknown =>
      self.context.getSync(["page"]);
    install({ filters, builtIns: LIQUID_BUILT_INS, pageOf });
  });
  for (const [name, filter] of Object.entries(FILTERS)) {
    for (const key of [name, longName(name)]) addFunction(session, key, filter);
  }
}

function addFunction(session: Session, name: string, filter: Filter): void {
  if (name in javaScriptFunctions(session.config)) return;
  session.config.addJavaScriptFunction(
    name,
    function (this: Data | undefined, value: unknown, ...args: unknown[]) {
      // Eleventy puts each function on a class template's instance, where it hides a method of the same name.
      const method: unknown = this && (Object.getPrototypeOf(this) as Data | null)?.[name];
      if (typeof method === "function") return method.call(this, value, ...args) as unknown;
      return filter(scopeOf(session, this?.page), value, ...args);
    },
  );
}

function scopeOf(session: Session, page: unknown): FilterScope {
  const { build } = session.host;
  const url = (page as Data | undefined)?.url;
  if (!build.isReady || typeof url !== "string") return build.scopeFor(languagesOf(session.options)[0]);
  const { graph } = build.site;
  return build.scopeFor(graph.byUrl.get(url)?.lang ?? localeAt(url, graph).language);
}
