import { posix } from "node:path";
import nunjucks from "nunjucks";
import type { Page } from "../graph/page.ts";
import { escapeHtml } from "../html/escape.ts";
import { error, formatProblem, ProblemError, warning } from "../problems.ts";
import type { Layer } from "../render/layers.ts";
import { fillShortcodes } from "../source/shortcodes/fill.ts";
import type { Shortcode } from "../source/shortcodes/markers.ts";
import { isRecord } from "../source/values.ts";
import { directionOf } from "../text/languages.ts";
import { mayRunScript } from "../text/urls.ts";
import type { Build } from "./build.ts";

type ShortcodeParts = Pick<Build, "theme" | "graph" | "resolver" | "scopeFor" | "problems" | "project">;

const fileOf = (name: string): string => `shortcodes/${name}.njk`;

export function definesShortcode(layers: Layer[], name: string): boolean {
  return layers.some(({ files }) => files.has(fileOf(name)));
}

/** Renders the shortcodes whose markers stand in a page's parsed HTML. One that fails leaves its inner text. */
export function renderShortcodes(build: ShortcodeParts, page: Page, html: string): Promise<string> {
  async function render(number: number, inner: string | undefined): Promise<string> {
    const shortcode = page.shortcodes[number];
    const layers = build.theme.layers.for(posix.dirname(page.source));
    if (!shortcode || !definesShortcode(layers, shortcode.name)) return inner ?? "";
    try {
      return (await renderOne(build, page, shortcode, inner)).trim();
    } catch (thrown) {
      if (!(thrown instanceof ProblemError)) throw thrown;
      const message = `the shortcode "${shortcode.name}" failed: ${thrown.problems.map(formatProblem).join(" ")}`;
      build.problems.addOnce([error("shortcode", { file: page.file, line: shortcode.line }, message)]);
      return inner ?? "";
    }
  }
  return fillShortcodes(html, render, build.project.options.markdown.sanitize);
}

function renderOne(
  { theme, graph, resolver, scopeFor, problems }: ShortcodeParts,
  page: Page,
  { name, args, params, raw, line, written }: Shortcode,
  inner: string | undefined,
): string | Promise<string> {
  const { url, title, language: lang } = page;
  const entry = graph?.entries.get(page);
  const almanac = graph?.locales.get(lang)?.site;
  const safe = (html: string): unknown => new nunjucks.runtime.SafeString(html);
  return theme.render(fileOf(name), {
    layers: theme.layers.for(posix.dirname(page.source)),
    view: { url, lang, breadcrumbs: entry?.breadcrumbs ?? [] },
    data: page.data,
    resolver,
    scope: scopeFor(lang),
    isShortcode: true,
    variables: {
      ...{ almanac, entry, title, description: page.fields.description ?? "", dir: directionOf(lang) },
      ...{ args, params, raw: raw ?? "", inner: inner ? safe(inner) : "", isPair: inner !== undefined },
      param: (path: unknown) => valueAt(page.frontMatter, path) ?? valueAt(almanac?.site.params, path),
      safeUrl: (link: unknown) => (typeof link === "string" && !mayRunScript(link) ? link : ""),
      warn(message: unknown) {
        problems.addOnce([warning("shortcode", { file: page.file, line }, `${written} ${String(message)}`)]);
        return safe(escapeHtml(written));
      },
    },
  });
}

/** By a dotted path, in any letter case, as Hugo reads it. */
function valueAt(data: unknown, path: unknown): unknown {
  const step = (value: unknown, name: string): unknown =>
    isRecord(value) ? Object.entries(value).find(([key]) => key.toLowerCase() === name)?.[1] : undefined;
  return String(path).toLowerCase().split(".").reduce(step, data) ?? undefined;
}
