import nunjucks from "nunjucks";
import { compile, type Cursor } from "./compile.ts";
import { Context, type Render, type Variables } from "./context.ts";

export interface Frame {
  topLevel: boolean;
  lookup(name: string): unknown;
  push(isolateWrites: boolean): Frame;
}

type Imported = (error: null, exported: Variables) => void;

const runtime = { ...(nunjucks.runtime as unknown as { Frame: new () => Frame }), memberLookup };

/** Nunjucks' own reads each member twice, and many of an entry's are worked out as they are read. */
function memberLookup(holder: Variables | null | undefined, name: string): unknown {
  const value = holder?.[name];
  return typeof value === "function" ? value.bind(holder) : value;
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

  render(scopes: Variables[], outer?: Frame): string {
    return this.#run(new Context(this.#environment, scopes), outer);
  }

  /** The longer form is for an import `with context`. */
  getExported(...args: [Imported] | [Variables, Frame, Imported]): void {
    if (args.length === 3) args[2](null, this.#export([args[0]], args[1]));
    else args[0](null, this.#hasOnlyMacros ? (this.#macros ??= this.#export([])) : this.#export([]));
  }

  #export(scopes: Variables[], outer?: Frame): Variables {
    const context = new Context(this.#environment, scopes);
    this.#run(context, outer);
    return Object.fromEntries(context.exported.map((name) => [name, context.lookup(name)]));
  }

  #run(context: Context, outer: Frame | undefined): string {
    const frame = outer ? outer.push(true) : new runtime.Frame();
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
