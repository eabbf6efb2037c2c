import type nunjucks from "nunjucks";
import { nodes, type SyntaxNode } from "./syntax.ts";

interface TagParser {
  nextToken(): { lineno: number; colno: number };
  parseSignature(tolerant: null, withoutParentheses: true): SyntaxNode;
  advanceAfterBlockEnd(name?: string): void;
  parseUntilBlocks(name: string): SyntaxNode;
}

/** The filter that runs a shortcode. No template can write this name, so it hides no other filter. */
export function shortcodeFilter(name: string): string {
  return `%${name}`;
}

/** A tag that prints the result of the shortcode's filter. A paired tag's body is the last argument. */
export function shortcodeTag(name: string, isPaired: boolean): nunjucks.Extension {
  return {
    tags: [name],
    parse(parser: TagParser): SyntaxNode {
      const { lineno, colno } = parser.nextToken();
      const args = parser.parseSignature(null, true);
      parser.advanceAfterBlockEnd(name);
      if (isPaired) {
        args.children.push(new nodes.Capture(lineno, colno, parser.parseUntilBlocks(`end${name}`)));
        parser.advanceAfterBlockEnd();
      }
      const filter = new nodes.Symbol(lineno, colno, shortcodeFilter(name));
      return new nodes.Output(lineno, colno, [new nodes.Filter(lineno, colno, filter, args)]);
    },
  };
}
