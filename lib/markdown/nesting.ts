import type MarkdownIt from "markdown-it";
import { error, ProblemError } from "../problems.ts";
import { MAX_NESTING } from "../source/limits.ts";
import { contextOf } from "./syntax.ts";

/** markdown-it silently drops whatever lies below its own limit, so an error has to come first. */
export function nesting(md: MarkdownIt): void {
  // It counts a list and its item as two levels. Its types lack the option.
  md.set({ maxNesting: 2 * MAX_NESTING + 1 } as object);
  const tokenize = md.block.tokenize.bind(md.block);
  let depth = 0;
  md.block.tokenize = (state, startLine, endLine) => {
    if (depth > MAX_NESTING) {
      const { file, bodyLine = 1 } = contextOf(state.env);
      throw nestedTooDeep("quotes or lists are", file, bodyLine + startLine);
    }
    depth++;
    try {
      return tokenize(state, startLine, endLine);
    } finally {
      depth--;
    }
  };
}

export function nestedTooDeep(subject: string, file: string | undefined, line?: number): ProblemError {
  const message = `${subject} nested deeper than the limit of ${MAX_NESTING} levels. Flatten them.`;
  return new ProblemError([error("limit", { file, line }, message)]);
}
