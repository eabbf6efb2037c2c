import { createRequire } from "node:module";
import nunjucks from "nunjucks";

// Nunjucks publishes no types for its parser and compiler.

/** Each kind of node has only some of these fields. */
export interface SyntaxNode {
  typename: string;
  lineno: number;
  colno: number;
  children: SyntaxNode[];
  value: string;
  name: SyntaxNode;
  names: SyntaxNode;
  body: SyntaxNode;
  template: SyntaxNode;
  target: SyntaxNode;
  val: SyntaxNode;
  blockName: SyntaxNode;
  symbol: SyntaxNode;
  ignoreMissing: boolean | null;
  withContext: boolean | null;
  findAll(kind: NodeKind): SyntaxNode[];
}

type NodeKind = new (line: number, column: number, ...fields: unknown[]) => SyntaxNode;

/** Which JavaScript variable holds each template variable. */
export interface Names {
  parent: Names | undefined;
  set(name: string, variable: string): void;
}

interface Compiler {
  /** The variable that collects the output. */
  buffer: string;
  compile(node: SyntaxNode, names?: Names): void;
  compileCapture(node: SyntaxNode, names: Names): void;
  compileFilter(node: SyntaxNode, names: Names): void;
  compileFor(node: SyntaxNode, names: Names): void;
  compileFunCall(node: SyntaxNode, names: Names): void;
  compileIf(node: SyntaxNode, names: Names): void;
  getCode(): string;
  _compileChildren(node: SyntaxNode, names: Names): void;
  _compileExpression(node: SyntaxNode, names: Names): void;
  _emit(code: string): void;
  _emitLine(code: string): void;
  _tmpid(): string;
}

const internals = nunjucks as unknown as {
  compiler: { Compiler: new (file: string, throwOnUndefined: boolean) => Compiler };
  nodes: Record<"Block" | "Capture" | "Filter" | "Output" | "Symbol", NodeKind>;
  parser: { parse(source: string, extensions: unknown[], settings: object): SyntaxNode };
  runtime: { Frame: new () => Names };
};
const { transform } = createRequire(import.meta.url)("nunjucks/src/transformer.js") as {
  transform: (root: SyntaxNode, asyncFilters: string[]) => SyntaxNode;
};

export const { nodes } = internals;
export const { Compiler } = internals.compiler;
export const Names = internals.runtime.Frame;

export function parse(source: string, environment: nunjucks.Environment): SyntaxNode {
  const { extensionsList, opts } = environment as unknown as { extensionsList: unknown[]; opts: object };
  return transform(internals.parser.parse(source, extensionsList, opts), []);
}

export function isText({ typename, children }: SyntaxNode): boolean {
  return typename === "Output" && children[0]?.typename === "TemplateData";
}
