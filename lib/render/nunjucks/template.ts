import type nunjucks from "nunjucks";
import { compile, type Host } from "./compile.ts";
import { Context, scopeOf, type Render, type Scope } from "./context.ts";
import { Frame, type Variables } from "./frame.ts";
import { after, type Pausable } from "./steps.ts";

export function globalsOf(environment: nunjucks.Environment): Variables {
  return (environment as unknown as { globals: Variables }).globals;
}

/** One theme file. Compiled code reads `blocks`, and calls `root` and `getExported`. */
export class Template {
  readonly file: string;
  readonly blocks: Record<string, Render>;
  readonly root: Render;
  readonly #environment: nunjucks.Environment;
  readonly #sharesExports: boolean;
  #shared: Pausable<Variables> | undefined;

  constructor(source: string, file: string, host: Host) {
    const { root, blocks, sharesExports } = compile(source, file, host);
    this.file = file;
    this.blocks = blocks;
    this.root = root;
    this.#environment = host.env;
    this.#sharesExports = sharesExports;
  }

  render(scope: Scope, outer?: Frame): Pausable<string> {
    return this.#run(new Context(this.#environment, scope), outer);
  }

  /** The arguments are for an import `with context`. */
  getExported(variables?: Variables, outer?: Frame): Pausable<Variables> {
    if (variables || !this.#sharesExports) return this.#export(variables, outer);
    return (this.#shared ??= this.#export());
  }

  #export(variables: Variables = {}, outer?: Frame): Pausable<Variables> {
    const context = new Context(this.#environment, scopeOf([variables, globalsOf(this.#environment)]));
    return after(this.#run(context, outer), () =>
      Object.fromEntries(context.exported.map((name) => [name, context.lookup(name)])),
    );
  }

  #run(context: Context, outer: Frame | undefined): Pausable<string> {
    const frame = new Frame(outer, outer !== undefined);
    frame.topLevel = true;
    context.addBlocks(this.blocks);
    return this.root(context, frame);
  }
}
