import type nunjucks from "nunjucks";
import { compile, type Cursor } from "./compile.ts";
import { Context, scopeOf, type Render, type Scope } from "./context.ts";
import { Frame, type Variables } from "./frame.ts";
import { runtime } from "./runtime.ts";

type Imported = (error: null, exported: Variables) => void;

export function globalsOf(environment: nunjucks.Environment): Variables {
  return (environment as unknown as { globals: Variables }).globals;
}

/** One theme file. Compiled code reads `blocks` and `rootRenderFunc`, and calls `getExported`. */
export class Template {
  readonly file: string;
  readonly blocks: Record<string, Render>;
  readonly rootRenderFunc: Render;
  readonly #environment: nunjucks.Environment;
  readonly #hasOnlyMacros: boolean;
  #macros: Variables | undefined;

  constructor(source: string, file: string, environment: nunjucks.Environment, cursor: Cursor) {
    const { root, blocks, hasOnlyMacros } = compile(source, file, environment, cursor);
    this.file = file;
    this.blocks = blocks;
    this.rootRenderFunc = root;
    this.#environment = environment;
    this.#hasOnlyMacros = hasOnlyMacros;
  }

  render(scope: Scope, outer?: Frame): string {
    return this.#run(new Context(this.#environment, scope), outer);
  }

  /** The longer form is for an import `with context`. */
  getExported(...args: [Imported] | [Variables, Frame, Imported]): void {
    if (args.length === 3) args[2](null, this.#export(args[0], args[1]));
    else args[0](null, this.#hasOnlyMacros ? (this.#macros ??= this.#export()) : this.#export());
  }

  #export(variables: Variables = {}, outer?: Frame): Variables {
    const context = new Context(this.#environment, scopeOf([variables, globalsOf(this.#environment)]));
    this.#run(context, outer);
    return Object.fromEntries(context.exported.map((name) => [name, context.lookup(name)]));
  }

  #run(context: Context, outer: Frame | undefined): string {
    const frame = new Frame(outer, outer !== undefined);
    frame.topLevel = true;
    for (const name in this.blocks) context.addBlock(name, this.blocks[name]!);
    let output = "";
    this.rootRenderFunc(this.#environment, context, frame, runtime, (error, html) => {
      if (error) throw error;
      output = html;
    });
    return output;
  }
}
