import { MAX_NESTING } from "../limits.ts";
import type { Tag } from "../tags/syntax.ts";

/**
 * The closing tag of each opening tag that has one. A tag that is never closed stands alone. Past the limit of nesting,
 * tags are left apart.
 */
export function pairTags(tags: readonly Tag[]): Map<Tag, Tag> {
  const closers = new Map<Tag, Tag>();
  const open: { tag: Tag; depth: number }[] = [];
  const counts = new Map<string, number>();
  const count = (name: string, change: number): unknown => counts.set(name, (counts.get(name) ?? 0) + change);

  for (const tag of tags) {
    if (!isCloser(tag)) {
      if (closesItself(tag)) continue;
      open.push({ tag, depth: 0 });
      count(tag.name, 1);
      continue;
    }
    const name = tag.name.slice(1);
    let depth = 0;
    for (let last; counts.get(name) && (last = open.pop());) {
      count(last.tag.name, -1);
      depth = Math.max(depth, last.depth);
      if (last.tag.name !== name) continue;
      if (depth < MAX_NESTING) closers.set(last.tag, tag);
      const outer = open.at(-1);
      if (outer) outer.depth = Math.max(outer.depth, depth + 1);
      break;
    }
  }
  return closers;
}

export function isCloser({ name }: Tag): boolean {
  return name.startsWith("/");
}

function closesItself({ rest }: Tag): boolean {
  return /(?:^|[\s"'`])\/$/.test(rest);
}
