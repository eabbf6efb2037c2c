import { PlainCompiler } from "./plain-compiler.ts";
import type { Names, SyntaxNode } from "./syntax.ts";

/** Makes the same code as generators, so that a render can stop at a promise and go on from there. */
export class PausingCompiler extends PlainCompiler {
  protected override readonly delegate: string = "yield* runtime.stepsOf";
  readonly #awaited: ReadonlySet<string>;

  /** `awaited` names the filters that may return a promise. */
  constructor(file: string, awaited: ReadonlySet<string>) {
    super(file);
    this.#awaited = awaited;
  }

  override compileFilter(node: SyntaxNode, names: Names): void {
    if (!this.#awaited.has(node.name.value)) return super.compileFilter(node, names);
    this._emit("(yield* runtime.settle(");
    super.compileFilter(node, names);
    this._emit("))");
  }

  override compileFunCall(node: SyntaxNode, names: Names): void {
    this._emit("(yield* ");
    super.compileFunCall(node, names);
    this._emit(")");
  }

  override compileCapture(node: SyntaxNode, names: Names): void {
    this._emit("(yield* ");
    super.compileCapture(node, names);
    this._emit(")");
  }

  /** The function of each file, block, macro and captured body starts a line. Template text never does. */
  override _emitLine(code: string): void {
    super._emitLine(code.replace(/^\(?function\b/, "$&*"));
  }
}
