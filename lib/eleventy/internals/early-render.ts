import type { CollectionItem } from "../types.ts";
import { internal } from "./require.ts";

interface EleventyTemplate {
  isRenderable(): boolean;
  renderPageEntryWithoutLayout(item: CollectionItem): Promise<string>;
  resetCaches(kinds: { render: true }): void;
}

const TOO_EARLY =
  /Tried to use templateContent too early on (.+?)(?: \(page (\d+)\))?(?:, (?:file|line):.*)?$/m;

/** The page whose content a template has read before that was rendered. Each engine wraps this error in its own. */
export function awaitedPage(thrown: unknown): { inputPath: string; pageNumber: number } | undefined {
  for (let link = thrown; link instanceof Error; link = link.cause ?? Reflect.get(link, "originalError")) {
    const [, inputPath, pageNumber = 0] = TOO_EARLY.exec(link.message) ?? [];
    if (inputPath) return { inputPath, pageNumber: Number(pageNumber) };
  }
  return undefined;
}

/** Renders an item's content ahead of its turn. Eleventy keeps the result, and does not render it again. */
export async function renderEarly(item: CollectionItem): Promise<void> {
  internal(item, "template.renderPageEntryWithoutLayout");
  const template = internal<EleventyTemplate>(item, "template");
  if (!template.isRenderable()) return;
  try {
    item.templateContent = await template.renderPageEntryWithoutLayout(item);
  } catch (thrown) {
    if (awaitedPage(thrown)) template.resetCaches({ render: true });
    throw thrown;
  }
}
