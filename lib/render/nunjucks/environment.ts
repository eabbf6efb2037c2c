import fs from "node:fs";
import path from "node:path";
import nunjucks from "nunjucks";
import type { ContentCache } from "../../output/cache.ts";
import { flattenedIfSmall } from "../../text/flatten.ts";
import { didYouMean } from "../../text/nearest.ts";
import type { Layer } from "../layers.ts";
import { calledFilters } from "./called-filters.ts";
import { CARD, Cards } from "./cards.ts";
import type { Cursor } from "./compile.ts";
import { scopeOf, type Context, type Scope } from "./context.ts";
import type { Frame, Variables } from "./frame.ts";
import { after, complete, type Pausable, type WithPage } from "./steps.ts";
import { templateError } from "./template-error.ts";
import { globalsOf, Template } from "./template.ts";

const ORIGINAL = "original/";
const OWN_LAYOUT_HINT = ' To put generated pages in a layout of your own, name it in the option "layout".';
const SETTINGS = { autoescape: true, throwOnUndefined: true, trimBlocks: true, lstripBlocks: true };
/** Far deeper than any tree that a file draws by including itself. */
const MOST_NESTED_INCLUDES = 100;

/** A Nunjucks environment of the theme's own, which finds each file in the nearest layer that has it. */
export class ThemeEnvironment {
  readonly nunjucks: nunjucks.Environment = new nunjucks.Environment([], SETTINGS);
  readonly #layers: Layer[];
  readonly #cache: ContentCache | undefined;
  readonly #templates = new Map<string, Template>();
  readonly #origins = new Map<string, { name: string; depth: number }>();
  readonly #cursor: Cursor = { at: undefined, depth: 0 };
  readonly #awaited = new Set<string>();
  readonly cards: Cards | undefined;

  constructor(layers: Layer[], keepsCards: boolean, cache?: ContentCache) {
    this.#cache = cache;
    this.#layers = layers;
    this.cards = keepsCards ? new Cards() : undefined;
    // Compiled templates call these two: the first for `extends` and `import`.
    Object.assign(this.nunjucks, {
      getTemplate: (name: unknown, from: string, isParent: boolean) =>
        this.#get(String(name), from, isParent),
      include: this.#include.bind(this),
    });
  }

  /** Whether its files are compiled to code that can pause, which is slower. */
  get pauses(): boolean {
    return this.#awaited.size > 0;
  }

  /** Adds a filter that may return a promise. To be called before the first render. */
  addSiteFilter(name: string, filter: (...args: unknown[]) => unknown): void {
    // The theme relies on its own filters and Nunjucks', so a site's version of one does not reach it.
    if (Object.hasOwn((this.nunjucks as unknown as { filters: object }).filters, name)) return;
    this.nunjucks.addFilter(name, filter);
    if (this.#layers.some((layer) => calledFilters(layer).has(name))) this.#awaited.add(name);
  }

  /** Fails with a problem that names the theme file, its line and the page at `url`. */
  render(name: string, scopes: Variables[], url: string, withPage: WithPage): string | Promise<string> {
    const scope = scopeOf([...scopes, globalsOf(this.nunjucks)]);
    const cursor: Cursor = { at: undefined, depth: 0 };
    return complete(
      () => this.#get(name, "", false).render(scope),
      (run) => {
        // Compiled code has one cursor, which other pages move while this one is paused.
        swap(this.#cursor, cursor);
        try {
          return withPage(run);
        } catch (cause) {
          throw templateError(cause, this.#cursor.at, url);
        } finally {
          swap(this.#cursor, cursor);
        }
      },
    );
  }

  #include(
    written: unknown,
    from: string,
    optional: boolean,
    context: Context,
    frame: Frame,
  ): Pausable<string> {
    const name = String(written);
    if (optional && !this.#find(name, from)) return "";
    if (this.#cursor.depth >= MOST_NESTED_INCLUDES) throw endless(name);
    const template = this.#get(name, from, false);
    this.#cursor.depth++;
    if (name !== CARD || !this.cards) return after(template.render(context, frame), this.#leaveInclude);
    const around: Scope = {
      lookup: (variable) => frame.lookup(variable) ?? context.lookup(variable),
      getVariables: () => context.getVariables(),
    };
    const card = this.cards.render(around, (scope) => template.render(scope));
    return after(card, this.#leaveInclude);
  }

  readonly #leaveInclude = (html: string): string => {
    this.#cursor.depth--;
    return flattenedIfSmall(html);
  };

  #get(name: string, from: string, isParent: boolean): Template {
    const template = this.#find(name, from);
    if (isParent && template?.file === from) throw endless(name);
    if (template) return template;
    const names = this.#layers.flatMap(({ files }) => [...files]);
    const hint = didYouMean(name.replace(ORIGINAL, ""), names) || (isParent ? OWN_LAYOUT_HINT : "");
    throw new Error(`the theme has no file "${name}".${hint}`);
  }

  #find(written: string, from: string): Template | undefined {
    const known = this.#templates.get(written);
    if (known) return known;

    const asker = this.#origins.get(from);
    const isOriginal = written.startsWith(ORIGINAL);
    const name = written.startsWith(".")
      ? path.posix.join(path.posix.dirname(asker?.name ?? ""), written)
      : written.replace(/^(original|almanac)\//, "");
    const start = isOriginal ? (asker?.depth ?? 0) + 1 : 0;
    const key = start > 0 ? `${start}:${name}` : name;
    if (this.#templates.has(key)) return this.#templates.get(key);

    const depth = this.#layers.findIndex(({ files }, index) => index >= start && files.has(name));
    if (depth < 0) return undefined;
    const file = path.join(this.#layers[depth]!.folder, name);
    const source = fs.readFileSync(file, "utf8").replace(/^\uFEFF/, "");
    const host = { env: this.nunjucks, cursor: this.#cursor, awaited: this.#awaited, cache: this.#cache };
    const template = new Template(source, file, host);
    this.#origins.set(file, { name, depth });
    this.#templates.set(key, template);
    return template;
  }
}

function swap(one: Cursor, other: Cursor): void {
  [one.at, other.at] = [other.at, one.at];
  [one.depth, other.depth] = [other.depth, one.depth];
}

function endless(name: string): Error {
  return new Error(
    `"${name}" leads back to itself. For the file that it replaces, write "${ORIGINAL}${name}".`,
  );
}
