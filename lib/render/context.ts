import type nunjucks from "nunjucks";

export type Variables = Record<string, unknown>;

/** A compiled file or block. */
export type Render = (
  environment: nunjucks.Environment,
  context: Context,
  frame: unknown,
  runtime: unknown,
  done: (error: Error | null, html: string) => void,
) => void;

/**
 * What compiled Nunjucks code calls its context. Nunjucks' own copies every variable for each include,
 * which a page does some thirty times; this one looks through to those outside it.
 */
export class Context {
  readonly env: nunjucks.Environment;
  readonly exported: string[] = [];
  /** The innermost first. */
  readonly scopes: Variables[];
  readonly #blocks = new Map<string, Render[]>();

  constructor(environment: nunjucks.Environment, outer: Variables[]) {
    this.env = environment;
    this.scopes = [{}, ...outer];
  }

  get ctx(): Variables {
    return flatten(this.scopes);
  }

  getVariables(): Variables {
    return this.ctx;
  }

  lookup(name: string): unknown {
    for (const scope of this.scopes) if (Object.hasOwn(scope, name)) return scope[name];
    const { globals } = this.env as unknown as { globals: Variables };
    return Object.hasOwn(globals, name) ? globals[name] : undefined;
  }

  setVariable(name: string, value: unknown): void {
    this.scopes[0]![name] = value;
  }

  addExport(name: string): void {
    this.exported.push(name);
  }

  addBlock(name: string, block: Render): void {
    this.#blocks.set(name, [...(this.#blocks.get(name) ?? []), block]);
  }

  getBlock(name: string): Render | undefined {
    return this.#blocks.get(name)?.[0];
  }

  getSuper(
    environment: nunjucks.Environment,
    name: string,
    block: Render,
    ...[frame, runtime, done]: [unknown, unknown, Parameters<Render>[4]]
  ): void {
    const blocks = this.#blocks.get(name) ?? [];
    const replaced = blocks[blocks.indexOf(block) + 1];
    if (!replaced) throw new Error(`super() finds no block "${name}" in the files that this one extends.`);
    replaced(environment, this, frame, runtime, done);
  }
}

export function flatten(scopes: Variables[]): Variables {
  return Object.assign({}, ...scopes.toReversed()) as Variables;
}
