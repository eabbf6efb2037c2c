import fs from "node:fs";
import path from "node:path";
import nunjucks from "nunjucks";
import { didYouMean } from "../text/nearest.ts";
import type { Layer } from "./layers.ts";

const ORIGINAL = "original/";
const SETTINGS = { autoescape: true, throwOnUndefined: true, trimBlocks: true, lstripBlocks: true };

type Found = (error: Error | null, template?: nunjucks.Template) => void;
type Render = (
  ...args: [unknown, unknown, unknown, unknown, (error: Error | null, html?: string) => void]
) => void;

/** A Nunjucks environment of the theme's own, which finds each file in the nearest layer that has it. */
export class ThemeEnvironment {
  readonly nunjucks: nunjucks.Environment = new nunjucks.Environment([], SETTINGS);
  readonly #layers: Layer[];
  readonly #templates = new Map<string, nunjucks.Template>();
  readonly #origins = new Map<string, { name: string; depth: number }>();

  constructor(layers: Layer[]) {
    this.#layers = layers;
    // Compiled templates call this for `extends`, `include` and `import`. It throws at once, because
    // Nunjucks would pass an included file's syntax error to a callback that a synchronous render never awaits.
    const getTemplate = (
      name: string,
      _eager: boolean,
      from: string,
      optional: boolean,
      found: Found,
    ): void => found(null, this.#find(String(name), from) ?? this.#missing(String(name), optional));
    Object.assign(this.nunjucks, { getTemplate });
  }

  has(name: string): boolean {
    return this.#layers.some(({ files }) => files.has(name));
  }

  render(name: string, context: object): string {
    return (this.#find(name) ?? this.#missing(name, false)).render(context);
  }

  #find(written: string, from: string = ""): nunjucks.Template | undefined {
    const asker = this.#origins.get(from);
    const isOriginal = written.startsWith(ORIGINAL);
    const name = written.startsWith(".")
      ? path.posix.join(path.posix.dirname(asker?.name ?? ""), written)
      : written.replace(/^(original|almanac)\//, "");
    const start = isOriginal ? (asker?.depth ?? 0) + 1 : 0;
    const key = `${start}:${name}`;
    if (this.#templates.has(key)) return this.#templates.get(key);

    const depth = this.#layers.findIndex(({ files }, index) => index >= start && files.has(name));
    if (depth < 0) return undefined;
    const file = path.join(this.#layers[depth]!.folder, name);
    const template = compile(file, this.nunjucks);
    this.#origins.set(file, { name, depth });
    this.#templates.set(key, template);
    return template;
  }

  #missing(name: string, optional: boolean): nunjucks.Template {
    if (optional) return new nunjucks.Template("", this.nunjucks);
    const names = this.#layers.flatMap(({ files }) => [...files]);
    throw new Error(`the theme has no file "${name}".${didYouMean(name.replace(ORIGINAL, ""), names)}`);
  }
}

function compile(file: string, environment: nunjucks.Environment): nunjucks.Template {
  const template = new nunjucks.Template(fs.readFileSync(file, "utf8"), environment, file, true);
  const { blocks } = template as unknown as { blocks: Record<string, Render> };
  for (const [name, render] of Object.entries(blocks)) blocks[name] = blaming(file, render);
  return template;
}

/** Nunjucks blames an error in a block on the page's own layout, even when another file defines the block. */
function blaming(file: string, render: Render): Render {
  const { lib } = nunjucks as unknown as {
    lib: { _prettifyError(file: string, full: boolean, error: Error): Error };
  };
  return (environment, context, frame, runtime, done) => {
    let finished = false;
    render(environment, context, frame, runtime, (error, html) => {
      // What follows the block runs inside `done`, so its errors come back here too.
      const own = error && !finished ? lib._prettifyError(file, false, error) : error;
      finished = true;
      done(own, html);
    });
  };
}
