import type { Page } from "../graph/page.ts";
import { notice, type Problem } from "../problems.ts";
import { valueInside } from "../source/field-reader.ts";
import { booleanOf } from "../source/hiding-keys.ts";
import { PIN_SPELLINGS } from "../source/pinned.ts";

/**
 * Keys that look like a request to pin a page, but have no effect. A site's own layout may use them for something
 * else.
 */
export function checkPins(pages: Page[]): Problem[] {
  return pages
    .filter(({ themed }) => themed)
    .flatMap((page) => (page.isPost ? nearPins(page) : idlePin(page)));
}

/** Themes show featured posts apart from the list, and Hugo's `weight` orders every list, so neither is a pin. */
function nearPins({ fields, frontMatter, file, lineOf }: Page): Problem[] {
  if (fields.pin > 0) return [];
  const isFeatured = booleanOf(valueInside(frontMatter, "featured"));
  const key = isFeatured ? "featured" : Number(valueInside(frontMatter, "weight")) ? "weight" : undefined;
  if (!key) return [];
  const message = `${key} does not move a post, because posts are sorted by date. To put it first on the home page, write "pinned: true".`;
  return [notice("page-key", { file, line: lineOf(key) }, message)];
}

function idlePin({ fields, file, lineOf }: Page): Problem[] {
  const key = fields.pin > 0 && PIN_SPELLINGS.find((key) => lineOf(key) !== undefined);
  if (!key) return [];
  const message = `${key} has no effect, as this page is not a post. To put it first in its folder, write "order: 1".`;
  return [notice("page-key", { file, line: lineOf(key) }, message)];
}
