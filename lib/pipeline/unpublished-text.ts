import { decodeHTML } from "entities";
import type { Body, Page } from "../graph/page.ts";
import { referencesIn } from "../html/references.ts";
import { htmlToText, visibleText } from "../html/text.ts";
import { relativePath } from "../output/files.ts";
import { notice, warning, type Problem } from "../problems.ts";
import { lettersOf, wordsIn, wordsMissingFrom } from "../text/letters.ts";
import type { SiteModel } from "./build-site.ts";
import type { Build } from "./build.ts";
import type { RenderedFiles } from "./host.ts";
import { renderAgain } from "./render.ts";

/** Enough letters to recognize a summary, and fewer than any description contains. */
const OPENING_LETTERS = 40;

/**
 * Almanac may reuse only what a page itself publishes. Only the finished page shows whether a layout or a transform
 * has left some of its text out. If one has, the pages and feeds that may show that text are rendered again.
 */
export async function dropUnpublishedText(
  build: Build,
  site: SiteModel,
  files: RenderedFiles,
): Promise<RenderedFiles> {
  const { project, problems, theme } = build;
  if (problems.hasErrors) return files;
  const restrict = (page: Page): boolean => {
    // A host page's text only introduces a list, and a redirect shows no text.
    if (site.routes.byUrl.has(page.url) || page.fields.redirect) return false;
    const file = files.get(relativePath(project.output, page.outputPath));
    // The built-in theme prints the whole text.
    if (page.themed && file?.isUntransformed && !theme.hasOverrides) return false;
    return typeof file?.content === "string" && site.contents.restrictTo(page, file.content);
  };
  const restricted = site.pages.filter(restrict);
  if (restricted.length === 0) return files;
  const embedding = site.contents.withdraw(restricted);
  embedding.forEach(restrict);
  const embeddingFiles = new Set(embedding.map(({ outputPath }) => relativePath(project.output, outputPath)));

  problems.add([
    ...restricted.filter(({ listed }) => listed).map(leftOut),
    ...leaksInPartials(site, restricted),
  ]);
  theme.forgetCards();
  const mayShowThem = testForWords(restricted.flatMap((page) => droppedWords(site, page)));
  return renderAgain(files, (name, content) => embeddingFiles.has(name) || mayShowThem(content));
}

function droppedWords({ contents }: SiteModel, page: Page): string[] {
  const textOf = ({ content }: Body): string =>
    [visibleText(content), ...referencesIn(content).map(({ url }) => url)].join(" ");
  return wordsMissingFrom(textOf(contents.bodyOf(page)), textOf(contents.wholeBodyOf(page)));
}

/** A file with none of the words is left as it is, so that the site's filters and transforms need not run twice. */
function testForWords(words: string[]): (text: string) => boolean {
  const sought = new Set(words);
  // The escapes are those of JSON.
  return (text) => wordsIn(decodeHTML(text).replace(/\\[nrt]/g, " ")).some((word) => sought.has(word));
}

function leftOut(page: Page): Problem {
  const message =
    "a layout or a transform leaves some of this page's text out, so that text is in no feed, summary or search index.";
  return notice("unpublished-text", page, message);
}

/** The site's own templates cannot be rendered again, so a partial that they include may have shown the text. */
function leaksInPartials({ contents, partials }: SiteModel, restricted: Page[]): Problem[] {
  const printed = [...partials].map(([source, html]) => ({ source, letters: lettersOf(decodeHTML(html)) }));
  const openingOf = (html: string): string => lettersOf(htmlToText(html)).slice(0, OPENING_LETTERS);
  return restricted.flatMap((page) => {
    const opening = printed.length > 0 ? openingOf(contents.wholeBodyOf(page).summary) : "";
    const isSecret = opening !== "" && opening !== openingOf(contents.bodyOf(page).summary);
    const leak = isSecret && printed.find(({ letters }) => letters.includes(opening));
    if (!leak) return [];
    const message = `this page hides the start of its text, but a theme partial prints that text in ${leak.source}. Give the page a "description".`;
    return [warning("unpublished-text", page, message)];
  });
}
