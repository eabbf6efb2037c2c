import { compileFunction } from "node:vm";
import type nunjucks from "nunjucks";
import type { ContentCache } from "../../output/cache.ts";
import type { Render } from "./context.ts";
import { PausingCompiler } from "./pausing-compiler.ts";
import { pausingRuntime } from "./pausing-runtime.ts";
import { PlainCompiler, type Position } from "./plain-compiler.ts";
import { runtime } from "./runtime.ts";
import { isText, parse } from "./syntax.ts";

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
  cache?: ContentCache;
}

/** A file as JavaScript. It is plain data, so that it can be cached. */
interface Translation {
  code: string;
  positions: Position[];
  hasOnlyMacros: boolean;
}

export interface Compiled {
  root: Render;
  blocks: Record<string, Render>;
  /** Every page can use the same exports. */
  sharesExports: boolean;
}

/** Code that moves the cursor as it renders. A syntax error is thrown with the cursor on it. */
export function compile(source: string, file: string, host: Host): Compiled {
  const { env, cursor, awaited, cache } = host;
  const pauses = awaited.size > 0;
  const tags = Object.keys((env as unknown as { extensions: object }).extensions);
  const key = cache?.keyOf("template", file, [...awaited].join(), tags.join(), source) ?? "";
  const stored = cache?.get(key);
  const translation = stored ? (JSON.parse(stored) as Translation) : translate(source, file, host);
  if (!stored) cache?.set(key, JSON.stringify(translation));

  const returnTo = (position: Position, result: unknown): unknown => {
    cursor.at = position;
    return result;
  };
  const { code, positions, hasOnlyMacros } = translation;
  const given = { env, cursor, positions, returnTo, runtime: pauses ? pausingRuntime : runtime };
  const load = compileFunction(code, Object.keys(given), { filename: file }) as (
    ...args: unknown[]
  ) => Pick<Compiled, "root" | "blocks">;
  // A running macro keeps its frame in a variable of its file, which paused pages would overwrite.
  return { ...load(...Object.values(given)), sharesExports: hasOnlyMacros && !pauses };
}

function translate(source: string, file: string, { env, cursor, awaited }: Host): Translation {
  const compiler = awaited.size > 0 ? new PausingCompiler(file, awaited) : new PlainCompiler(file);
  try {
    const tree = parse(source, env);
    compiler.compile(tree);
    const hasOnlyMacros = tree.children.every((node) => node.typename === "Macro" || isText(node));
    return { code: compiler.getCode(), positions: compiler.positions, hasOnlyMacros };
  } catch (thrown) {
    // Nunjucks gives no line when the file ends too soon.
    cursor.at = { file, line: (thrown as { lineno?: number }).lineno ?? source.trimEnd().split("\n").length };
    throw thrown;
  }
}
