import nunjucks from "nunjucks";

interface TagParser {
  nextToken(): { value: string; lineno: number; colno: number };
  parseSignature(
    tolerant: null,
    withoutParentheses: true,
  ): { children: unknown[]; addChild(node: unknown): void };
  advanceAfterBlockEnd(name?: string): void;
  parseUntilBlocks(name: string): unknown;
}

interface Nodes {
  CallExtension: new (extension: object, method: string, args: unknown, bodies: unknown[]) => object;
  Literal: new (line: number, column: number, value: string) => unknown;
}

/** A Nunjucks tag that calls a shortcode as Eleventy would: a paired one gets its content first. */
export function shortcodeTag(
  name: string,
  isPaired: boolean,
  call: (args: unknown[]) => unknown,
): nunjucks.Extension {
  const tag = {
    tags: [name],
    parse(parser: TagParser, nodes: Nodes): unknown {
      const { value, lineno, colno } = parser.nextToken();
      const args = parser.parseSignature(null, true);
      // Nunjucks compiles a call with no arguments wrongly.
      args.children.unshift(new nodes.Literal(0, 0, name));
      parser.advanceAfterBlockEnd(value);
      const bodies = isPaired ? [parser.parseUntilBlocks(`end${name}`)] : [];
      if (isPaired) parser.advanceAfterBlockEnd();
      return Object.assign(new nodes.CallExtension(tag, "run", args, bodies), { lineno, colno });
    },
    run(_context: unknown, _name: string, ...args: unknown[]): unknown {
      const content = isPaired ? [(args.pop() as () => string)()] : [];
      const result = (call([...content, ...args]) ?? "") as string;
      return new nunjucks.runtime.SafeString(String(result));
    },
  };
  return tag;
}
