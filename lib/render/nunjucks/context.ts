import type nunjucks from "nunjucks";
import { addTo } from "../../text/group.ts";
import { Bindings, type Frame, type Variables } from "./frame.ts";
import type { Pausable } from "./steps.ts";

/** A compiled file or block. */
export type Render = (context: Context, frame: Frame) => Pausable<string>;

/** The variables around a file. */
export interface Scope {
  lookup(name: string): unknown;
  getVariables(): Variables;
}

/** The first of the `layers` that has a name wins, even where its value is undefined. */
export function scopeOf(layers: Variables[]): Scope {
  const found = new Map<string, unknown>();
  return {
    lookup(name) {
      const known = found.get(name);
      if (known !== undefined || found.has(name)) return known;
      const value = layers.find((layer) => Object.hasOwn(layer, name))?.[name];
      found.set(name, value);
      return value;
    },
    getVariables: () => merged(layers),
  };
}

export function merged(layers: Variables[]): Variables {
  return Object.assign({}, ...layers.toReversed()) as Variables;
}

/**
 * What compiled Nunjucks code calls its context. Nunjucks' own copies every variable for each include,
 * which a page does some thirty times; this one looks through to those outside it.
 */
export class Context implements Scope {
  readonly env: nunjucks.Environment;
  readonly exported: string[] = [];
  readonly #own = new Bindings();
  readonly #outer: Scope;
  #blocks: Map<string, Render[]> | undefined;

  constructor(environment: nunjucks.Environment, outer: Scope) {
    this.env = environment;
    this.#outer = outer;
  }

  get ctx(): Variables {
    return this.getVariables();
  }

  getVariables(): Variables {
    return { ...this.#outer.getVariables(), ...this.#own.all() };
  }

  lookup(name: string): unknown {
    const binding = this.#own.find(name);
    return binding ? binding.value : this.#outer.lookup(name);
  }

  setVariable(name: string, value: unknown): void {
    this.#own.bind(name, value);
  }

  addExport(name: string): void {
    this.exported.push(name);
  }

  addBlocks(blocks: Record<string, Render>): void {
    for (const name in blocks) addTo((this.#blocks ??= new Map<string, Render[]>()), name, blocks[name]!);
  }

  getBlock(name: string): Render | undefined {
    return this.#blocks?.get(name)?.[0];
  }

  getSuper(name: string, block: Render): Render {
    const blocks = this.#blocks?.get(name) ?? [];
    const replaced = blocks[blocks.indexOf(block) + 1];
    if (!replaced) throw new Error(`super() finds no block "${name}" in the files that this one extends.`);
    return replaced;
  }
}
