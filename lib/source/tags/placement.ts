import type { Range } from "../ranges.ts";

/** How a tag stands on its lines, which a block put in its place has to respect. */
export interface Placement {
  /** What starts a further line of the same list item or quote. */
  indent: string;
  startsLine: boolean;
  endsLine: boolean;
  /** The next line is not blank. */
  touchesNext: boolean;
}

/** Looking no further keeps a very long line of tags from being read once for each. */
const REACH = 500;
const CONTAINERS = /^(?:[ \t>]|(?:[-*+]|\d{1,9}[.)])(?=[ \t]))*/;

export function placementOf(body: string, { start, end }: Range): Placement {
  const near = body.slice(Math.max(0, start - REACH), start);
  const before = near.slice(near.lastIndexOf("\n") + 1);
  const containers = CONTAINERS.exec(before)?.[0] ?? "";
  const after = body.slice(end, end + REACH);
  return {
    indent: containers.replace(/[^>\t]/g, " "),
    startsLine: containers === before,
    endsLine: /^[ \t]*(?:\n|$)/.test(after),
    touchesNext: /^[ \t]*\n[ \t>]*[^\s>]/.test(after),
  };
}
