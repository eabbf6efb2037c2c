import type { Page } from "../graph/page.ts";
import type { Highlighter } from "../highlight/highlighter.ts";
import { Embedder } from "../links/embeds/embedder.ts";
import { markSlots } from "../links/embeds/slots.ts";
import type { Linker } from "../links/linker.ts";
import type { Options } from "../options.ts";
import { withCaptions } from "../pictures/captions.ts";

/** A change to a themed page's HTML, after its Markdown is parsed and before the theme renders it. */
export interface Transform {
  /** Changes what the page says. Its summary, word count and outline come from the result. */
  rewrite?(html: string, context: TransformContext): string;
  /** Waits for slow work that has started by then. Every page has been through `rewrite`. */
  finish?(): Promise<void>;
  /** Puts in the results of that work, which may change only how the page looks. */
  decorate?(html: string): string;
}

export interface TransformContext {
  page: Page;
  /** The same HTML has been through before, so its problems are known. */
  isRepeat: boolean;
  /**
   * Another page's HTML, before any transform. Undefined if that page is held back, is not themed, or hides text.
   * The read is recorded, so that an edit to that page rebuilds this one.
   */
  htmlOf(other: Page): string | undefined;
}

interface TransformTools {
  /** A file that is linked through it is recorded, and so is published only while a page uses it. */
  linker: Linker;
  highlighter: Highlighter;
  options: Options;
}

/** Every transform, in order. */
export function createTransforms({ linker, highlighter, options }: TransformTools): Transform[] {
  const embedder = new Embedder(linker);
  return [
    { rewrite: (html, { page }) => linker.nameBlocks(html, page) },
    { rewrite: markSlots },
    {
      rewrite: (html, { page, isRepeat }) =>
        isRepeat ? linker.linkCopy(html, page) : linker.link(html, page),
    },
    { rewrite: (html, context) => embedder.embed(html, context.page, (other) => context.htmlOf(other)) },
    ...(options.images ? [{ rewrite: withCaptions }] : []),
    { finish: () => highlighter.finish(), decorate: (html) => highlighter.apply(html) },
  ];
}
