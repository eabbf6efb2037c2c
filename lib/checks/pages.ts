import { posix } from "node:path";
import { bySource } from "../graph/order.ts";
import type { Page } from "../graph/page.ts";
import { error, formatPlace, warning, type Problem } from "../problems.ts";
import type { Layers } from "../render/layers.ts";
import type { UnknownTag } from "../source/foreign-tags.ts";
import { groupBy } from "../text/group.ts";
import { didYouMean } from "../text/nearest.ts";

export function checkDates(pages: Page[]): Problem[] {
  return pages
    .filter(({ isPost, fields }) => isPost && !fields.date && !fields.draft)
    .map((page) =>
      warning(
        "undated",
        page,
        'post has no date, so it is listed last and in no archive. Add "date: YYYY-MM-DD".',
      ),
    );
}

/** Two pages that are written to one file. */
export function checkPermalinks(
  outputs: { file: string; url: string; output: string; line: () => number | undefined }[],
): Problem[] {
  const shared = [...groupBy(outputs, ({ output }) => output).values()].filter((group) => group.length > 1);
  return shared.map((group) => {
    const [first, ...others] = group
      .map(({ line, ...rest }) => ({ ...rest, line: line() }))
      .sort((a, b) => (formatPlace(a) < formatPlace(b) ? -1 : 1));
    const rivals = [...new Set(others.map(formatPlace))].join(" and ");
    return error(
      "permalink",
      first!,
      `permalink "${first!.url}" is also used by ${rivals}. Give each page a different permalink.`,
    );
  });
}

/** One warning for each name, at its first place. */
export function checkTags(tagsByPage: Map<Page, UnknownTag[]>): Problem[] {
  const uses = [...tagsByPage]
    .filter(([, tags]) => tags.length > 0)
    .sort(([a], [b]) => bySource(a, b))
    .flatMap(([{ file }, tags]) => tags.map((tag) => ({ ...tag, file })));
  return [...groupBy(uses, ({ name }) => name).values()].map(([first, ...others]) => {
    const elsewhere =
      others.length > 0 ? `, here and in ${others.length} more place${others.length > 1 ? "s" : ""}` : "";
    const fix = /^\{\{[<%]/.test(first!.written)
      ? `Define it in _theme/shortcodes/${first!.name}.njk, or write it in Markdown.`
      : 'Turn on "markdown.templates" to run it, or put it in backticks.';
    // An importer has rewritten such a tag, so only its name is as the author wrote it.
    const fault = first!.isHidden
      ? `the shortcode "${first!.name}" has no definition, so only its inner text is shown`
      : `${first!.written} is shown as text`;
    return warning(
      first!.isHidden ? "undefined-shortcode" : "template-tag",
      first!,
      `${fault}${elsewhere}. ${fix}`,
    );
  });
}

/** A `template` that names no layout of the theme. */
export function checkTemplates(pages: Page[], layers: Layers): Problem[] {
  return pages.flatMap(({ themed, fields: { template }, source, file, lineOf }) => {
    if (!themed || !template) return [];
    const files = layers.for(posix.dirname(source)).flatMap(({ files }) => [...files]);
    const names = files.flatMap((file) => /^layouts\/(.+)\.njk$/.exec(file)?.[1] ?? []);
    if (names.includes(template)) return [];

    const fix = didYouMean(template, names) || ` Add _theme/layouts/${template}.njk, or remove the key.`;
    const message = `template "${template}" is not a layout of the theme, so the default layout is used.${fix}`;
    return [warning("template", { file, line: lineOf("template") }, message)];
  });
}
