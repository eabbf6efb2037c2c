import { compileFunction } from "node:vm";
import type nunjucks from "nunjucks";
import type { Render } from "./context.ts";
import { PausingCompiler } from "./pausing-compiler.ts";
import { pausingRuntime } from "./pausing-runtime.ts";
import { PlainCompiler, type Position } from "./plain-compiler.ts";
import { runtime } from "./runtime.ts";
import { isText, parse, type SyntaxNode } from "./syntax.ts";

/** Where a render has got to. */
export interface Cursor {
  at: Position | undefined;
  /** How many includes it is inside. */
  depth: number;
}

/** What all the files of one environment share. */
export interface Host {
  env: nunjucks.Environment;
  cursor: Cursor;
  /** The filters that may return a promise. With none, the code is plain and never pauses. */
  awaited: ReadonlySet<string>;
}

export interface Compiled {
  root: Render;
  blocks: Record<string, Render>;
  /** Every page can use the same exports. */
  sharesExports: boolean;
}

/** Code that moves the cursor as it renders. A syntax error is thrown with the cursor on it. */
export function compile(source: string, file: string, { env, cursor, awaited }: Host): Compiled {
  const pauses = awaited.size > 0;
  const compiler = pauses ? new PausingCompiler(file, awaited) : new PlainCompiler(file);
  let tree: SyntaxNode;
  try {
    tree = parse(source, env);
    compiler.compile(tree);
  } catch (thrown) {
    // Nunjucks gives no line when the file ends too soon.
    cursor.at = { file, line: (thrown as { lineno?: number }).lineno ?? source.trimEnd().split("\n").length };
    throw thrown;
  }
  const returnTo = (position: Position, result: unknown): unknown => {
    cursor.at = position;
    return result;
  };
  const { positions } = compiler;
  const given = { env, cursor, positions, returnTo, runtime: pauses ? pausingRuntime : runtime };
  const load = compileFunction(compiler.getCode(), Object.keys(given), { filename: file }) as (
    ...args: unknown[]
  ) => Pick<Compiled, "root" | "blocks">;
  const hasOnlyMacros = tree.children.every((node) => node.typename === "Macro" || isText(node));
  // A running macro keeps its frame in a variable of its file, which paused pages would overwrite.
  return { ...load(...Object.values(given)), sharesExports: hasOnlyMacros && !pauses };
}
