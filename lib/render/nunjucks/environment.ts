import fs from "node:fs";
import path from "node:path";
import nunjucks from "nunjucks";
import { flattenedIfSmall } from "../../text/flatten.ts";
import { didYouMean } from "../../text/nearest.ts";
import type { Layer } from "../layers.ts";
import { CARD, Cards } from "./cards.ts";
import type { Cursor } from "./compile.ts";
import { scopeOf, type Context, type Scope } from "./context.ts";
import type { Frame, Variables } from "./frame.ts";
import { templateError } from "./template-error.ts";
import { globalsOf, Template } from "./template.ts";

const ORIGINAL = "original/";
const SETTINGS = { autoescape: true, throwOnUndefined: true, trimBlocks: true, lstripBlocks: true };
/** Far deeper than any tree that a file draws by including itself. */
const MOST_NESTED_INCLUDES = 100;

type Found = (error: null, template: Template) => void;

/** A Nunjucks environment of the theme's own, which finds each file in the nearest layer that has it. */
export class ThemeEnvironment {
  readonly nunjucks: nunjucks.Environment = new nunjucks.Environment([], SETTINGS);
  readonly #layers: Layer[];
  readonly #templates = new Map<string, Template>();
  readonly #origins = new Map<string, { name: string; depth: number }>();
  readonly #cursor: Cursor = { at: undefined };
  #nesting = 0;
  readonly cards: Cards | undefined;

  constructor(layers: Layer[], keepsCards: boolean) {
    this.#layers = layers;
    this.cards = keepsCards ? new Cards() : undefined;
    // Compiled templates call these two: the first for `extends` and `import`.
    Object.assign(this.nunjucks, {
      getTemplate: (name: string, isParent: boolean, from: string, _optional: boolean, found: Found): void =>
        found(null, this.#get(String(name), from, isParent)),
      include: this.#include.bind(this),
    });
  }

  /** Throws a problem that names the theme file, its line and the page at `url`. */
  render(name: string, scopes: Variables[], url: string): string {
    this.#cursor.at = undefined;
    try {
      return this.#get(name, "", false).render(scopeOf([...scopes, globalsOf(this.nunjucks)]));
    } catch (cause) {
      throw templateError(cause, this.#cursor.at, url);
    }
  }

  #include(written: unknown, from: string, optional: boolean, context: Context, frame: Frame): string {
    const name = String(written);
    if (optional && !this.#find(name, from)) return "";
    if (this.#nesting >= MOST_NESTED_INCLUDES) throw endless(name);
    const template = this.#get(name, from, false);
    this.#nesting++;
    try {
      if (name !== CARD || !this.cards) return flattenedIfSmall(template.render(context, frame));
      const around: Scope = {
        lookup: (variable) => frame.lookup(variable) ?? context.lookup(variable),
        getVariables: () => context.getVariables(),
      };
      return this.cards.render(around, (scope) => template.render(scope));
    } finally {
      this.#nesting--;
    }
  }

  #get(name: string, from: string, isParent: boolean): Template {
    const template = this.#find(name, from);
    if (isParent && template?.file === from) throw endless(name);
    if (template) return template;
    const names = this.#layers.flatMap(({ files }) => [...files]);
    throw new Error(`the theme has no file "${name}".${didYouMean(name.replace(ORIGINAL, ""), names)}`);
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
    const template = new Template(source, file, this.nunjucks, this.#cursor);
    this.#origins.set(file, { name, depth });
    this.#templates.set(key, template);
    return template;
  }
}

function endless(name: string): Error {
  return new Error(
    `"${name}" leads back to itself. For the file that it replaces, write "${ORIGINAL}${name}".`,
  );
}
