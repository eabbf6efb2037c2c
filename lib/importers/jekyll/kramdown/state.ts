import type { StateBlock } from "markdown-it";

export type Attributes = [name: string, value: string][];

/** What a page has defined so far. */
interface Definitions {
  /** From `{::options}`. */
  options: Map<string, string>;
  /** From `{:name: .class}`, as written. */
  attributeLists: Map<string, string>;
  abbreviations: Map<string, string>;
}

export function definitionsOf({ env }: { env: unknown }): Definitions {
  const holder = env as { almanacKramdown?: Definitions };
  holder.almanacKramdown ??= { options: new Map(), attributeLists: new Map(), abbreviations: new Map() };
  return holder.almanacKramdown;
}

/** For a block rule that ends the block above it. */
export const INTERRUPTS = { alt: ["paragraph", "reference", "blockquote", "list"] };

export const startOf = ({ bMarks, tShift }: StateBlock, line: number): number =>
  (bMarks[line] ?? 0) + (tShift[line] ?? 0);

export const lineAt = (state: StateBlock, line: number): string =>
  state.src.slice(startOf(state, line), state.eMarks[line]).trimEnd();

export const indentOf = ({ sCount, blkIndent }: StateBlock, line: number): number =>
  (sCount[line] ?? 0) - blkIndent;
