import { createRequire } from "node:module";
import { compileFunction } from "node:vm";
import nunjucks from "nunjucks";
import type { Render } from "./context.ts";

/** A tag or a `{{ }}` of a theme file. The line counts from 1. */
export interface Position {
  file: string;
  line?: number;
  column?: number;
}

/** The position that a render has reached. */
export interface Cursor {
  at: Position | undefined;
}

export interface Compiled {
  root: Render;
  blocks: Record<string, Render>;
  /** What it exports is then the same on every page. */
  hasOnlyMacros: boolean;
}

interface SyntaxNode {
  typename: string;
  lineno: number;
  colno: number;
  children?: SyntaxNode[];
  template?: SyntaxNode;
  ignoreMissing?: boolean;
  target?: SyntaxNode;
  val?: SyntaxNode;
}

interface Compiler {
  buffer: string;
  compile(node: SyntaxNode, frame?: unknown): void;
  compileInclude(node: SyntaxNode, frame: unknown): void;
  compileLookupVal(node: SyntaxNode, frame: unknown): void;
  compileOutput(node: SyntaxNode, frame: unknown): void;
  getCode(): string;
  _compileExpression(node: SyntaxNode, frame: unknown): void;
  _emit(code: string): void;
  _emitLine(code: string): void;
}

const { compiler, parser } = nunjucks as unknown as {
  compiler: { Compiler: new (file: string, throwOnUndefined: boolean) => Compiler };
  parser: { parse(source: string, extensions: unknown[], settings: object): SyntaxNode };
};
const { transform } = createRequire(import.meta.url)("nunjucks/src/transformer.js") as {
  transform: (root: SyntaxNode, asyncFilters: string[]) => SyntaxNode;
};

const STATEMENTS = /^(Output|If|For|Set|Switch|Include|Import|FromImport|Extends|CallExtension)$/;
const CATCH = "  cb(runtime.handleError(e, lineno, colno));";

/** Nunjucks loses the place of an error in a block, a macro or a filter, so this code keeps a cursor. */
class TracingCompiler extends compiler.Compiler {
  readonly positions: Position[] = [];
  readonly #file: string;

  constructor(file: string) {
    super(file, true);
    this.#file = file;
  }

  override compile(node: SyntaxNode, frame?: unknown): void {
    if (STATEMENTS.test(node.typename) && !isText(node)) {
      this.positions.push({ file: this.#file, line: node.lineno + 1, column: node.colno });
      this._emitLine(`cursor.at = positions[${this.positions.length - 1}];`);
    }
    if (node.typename !== "FunCall") return super.compile(node, frame);
    // A macro moves the cursor into its own body.
    this._emit("returnTo(cursor.at, ");
    super.compile(node, frame);
    this._emit(")");
  }

  /** A plain call, in place of the chain of callbacks that async loaders need. */
  override compileInclude(node: SyntaxNode, frame: unknown): void {
    this._emit(`${this.buffer} += env.include(`);
    this._compileExpression(node.template!, frame);
    this._emitLine(`, ${JSON.stringify(this.#file)}, ${Boolean(node.ignoreMissing)}, context, frame);`);
  }

  /** Each `a.b` is read where it stands, and once: many of an entry's members are worked out as they are read. */
  override compileLookupVal({ target, val }: SyntaxNode, frame: unknown): void {
    this._emit("runtime.member(holder = (");
    this._compileExpression(target!, frame);
    this._emit("), holder?.[");
    this._compileExpression(val!, frame);
    this._emit("])");
  }

  override compileOutput(node: SyntaxNode, frame: unknown): void {
    for (const child of node.children!) {
      this._emit(`${this.buffer} += ${child.typename === "TemplateData" ? "" : "runtime.print"}(`);
      this.compile(child, frame);
      this._emitLine(");");
    }
  }

  /** One object, in place of seven assignments by path on each turn of a loop. */
  _emitLoopBindings(_node: SyntaxNode, _list: string, at: string, length: string): void {
    const place = `index: ${at} + 1, index0: ${at}, revindex: ${length} - ${at}, revindex0: ${length} - ${at} - 1`;
    this._emitLine(
      `frame.set("loop", { ${place}, first: ${at} === 0, last: ${at} === ${length} - 1, length: ${length} });`,
    );
  }

  /** An error travels up as it was thrown. */
  override _emitLine(code: string): void {
    super._emitLine(code === CATCH ? "throw e;" : code);
  }
}

/** Code that moves `cursor` as it renders. A syntax error is thrown with the cursor on it. */
export function compile(
  source: string,
  file: string,
  environment: nunjucks.Environment,
  cursor: Cursor,
): Compiled {
  const { extensionsList, opts } = environment as unknown as { extensionsList: unknown[]; opts: object };
  const tracer = new TracingCompiler(file);
  let tree: SyntaxNode;
  try {
    tree = transform(parser.parse(source, extensionsList, opts), []);
    tracer.compile(tree);
  } catch (thrown) {
    // Nunjucks gives no line when the file ends too soon.
    cursor.at = { file, line: (thrown as { lineno?: number }).lineno ?? source.trimEnd().split("\n").length };
    throw thrown;
  }
  const returnTo = (position: Position, result: unknown): unknown => {
    cursor.at = position;
    return result;
  };
  const load = compileFunction(`var holder;\n${tracer.getCode()}`, ["cursor", "positions", "returnTo"], {
    filename: file,
  }) as (...args: unknown[]) => Record<string, Render>;
  const { root, ...blocks } = load(cursor, tracer.positions, returnTo);
  return {
    root: root!,
    blocks: Object.fromEntries(
      Object.entries(blocks).map(([name, block]) => [name.replace("b_", ""), block]),
    ),
    hasOnlyMacros: tree.children!.every((node) => node.typename === "Macro" || isText(node)),
  };
}

function isText({ typename, children }: SyntaxNode): boolean {
  return typename === "Output" && children?.[0]?.typename === "TemplateData";
}
