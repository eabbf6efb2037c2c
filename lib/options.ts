import * as z from "zod";
import type { ImportedSite } from "./importers/types.ts";
import type { Problem } from "./problems.ts";
import { isShareable } from "./text/file-names.ts";
import { isLanguageCode, languageKey } from "./text/languages.ts";

/** A validator from Zod, Valibot or any other library that follows standardschema.dev. */
export interface StandardSchema {
  readonly "~standard": { readonly validate: (value: unknown) => unknown };
}

export const GENERATOR_NAMES = ["hugo", "jekyll", "hexo", "zola", "obsidian"] as const;
export type GeneratorName = (typeof GENERATOR_NAMES)[number];

export const PERMALINK_TOKENS = [":year", ":month", ":day", ":slug", ":title", ":folder", ":categories"];

function isTimeZone(timeZone: string): boolean {
  if (timeZone === "UTC") return true;
  try {
    return Boolean(new Intl.DateTimeFormat("en", { timeZone }));
  } catch {
    return false;
  }
}

const isWebAddress = (text: string): boolean => /^https?:\/\/[^?#]+$/i.test(text) && URL.canParse(text);
const staysInside = (path: string): boolean => !path.split(/[/\\]/).includes("..");
const isStandardSchema = (value: unknown): boolean =>
  typeof (value as Partial<StandardSchema> | undefined)?.["~standard"]?.validate === "function";

const languageCode = z
  .string()
  .refine(isLanguageCode, 'a language code, such as "en" or "pt-BR"')
  .transform((code) => code.replaceAll("_", "-"));
// `path.join` gives backslashes on Windows.
const withSlashes = (folder: string): string => folder.replaceAll("\\", "/");
const sitePath = z
  .string()
  .refine(
    (path) => /^[^?#\\]+$/.test(path) && !path.includes("//") && staysInside(path),
    "a path in the site",
  );
const link = z.strictObject({ title: z.string(), url: z.string() });
const menu = z.array(link);
const text = z.union([z.string(), z.record(z.string(), z.string())], "text, or text for each language");

const site = z.strictObject({
  /** The site's title: a string, or one string for each language, as in `{ en: "Notes", ja: "ノート" }`. */
  title: text.optional(),
  /** The site's description: a string, or one string for each language. */
  description: text.optional(),
  /** The site's full URL, such as `https://example.com`. Feeds and `sitemap.xml` need it. */
  url: z.string().refine(isWebAddress, 'a full address, such as "https://example.com"').optional(),
  /** The default author, for pages that do not set an author. */
  author: z
    .union(
      [
        z.string(),
        z.looseObject({ name: z.string(), email: z.string().optional(), url: z.string().optional() }),
      ],
      "a name, or { name, email, url }",
    )
    .optional(),
  /** The language code of a single-language site. For several languages, use `languages`. */
  language: languageCode.default("en"),
  /** The time zone for displayed dates, URLs and archives, and for times that are written without an offset. */
  timeZone: z.string().refine(isTimeZone, 'a time zone, such as "Europe/Paris"').default("UTC"),
  /** The header menu: a list of links, or one list for each language. By default it is built from the page tree. */
  menu: z
    .union([menu, z.record(z.string(), menu)], "a list of { title, url }, or a list for each language")
    .optional(),
  /** The base URL of "Edit this page" links. Each page's source path is appended to it. */
  editUrl: z.string().optional(),
  /** A picture for the header: its URL, or its path in the input folder. */
  logo: z.string().min(1, "the path of a picture").optional(),
  /** The default image for link previews on social networks, for pages that have no image of their own. */
  image: z
    .string()
    .refine((url) => url !== "" && isShareable(url), "a PNG, JPEG, WebP or GIF picture")
    .optional(),
  /** Links to the author's profiles on other sites, shown in the footer. */
  social: z.array(link, "a list of { title, url }").default([]),
  /** The copyright line in the footer: a string, or one string for each language. */
  copyright: text.optional(),
  /** HTML to add to the `<head>` of each themed page. It is not escaped or sanitized. */
  head: z.string().optional(),
  /** Any values of your own, for use in theme files. */
  params: z.record(z.string(), z.unknown()).default({}),
});

const markdown = z.strictObject({
  /** Add syntax highlighting to fenced code blocks. */
  highlight: z.boolean().default(true),
  /** Render `mermaid` code blocks as diagrams. */
  mermaid: z.boolean().default(true),
  /** Read `[[Page]]` as a link. */
  wikilinks: z.boolean().default(true),
  /** Read `$x$` and `$$x$$` as TeX. */
  math: z.boolean().default(false),
  /** Make each line break within a paragraph a `<br>`. */
  breaks: z.boolean().default(false),
  /** Use curly quotes, and turn `--`, `---` and `...` into dashes and an ellipsis. */
  typographer: z.boolean().default(false),
  /** Read `:smile:` as an emoji. */
  emoji: z.boolean().default(false),
  /** Remove scripts and other active HTML from posts. */
  sanitize: z.boolean().default(false),
  /** Run the site's template engine and shortcodes on Markdown, except inside code. */
  templates: z.boolean().default(false),
});

export const optionsSchema = z.strictObject({
  /** The generator that the site was written for. Almanac reads its config, and keeps its URLs. */
  from: z.enum(GENERATOR_NAMES, `one of ${GENERATOR_NAMES.join(", ")}`).optional(),
  site: site.prefault({}),
  /** The folders that contain posts. `"."` means the whole input folder. */
  posts: z
    .union(
      [z.string().transform((folder) => [folder]), z.array(z.string())],
      "a folder, or a list of folders",
    )
    .refine((folders) => folders.every(staysInside), "folders inside the input folder")
    .transform((folders) => folders.map(withSlashes))
    .default(["posts", "_posts", "post", "blog"]),
  /** The URL pattern for posts. Its tokens are `:year :month :day :slug :title :folder :categories`. */
  permalink: sitePath
    .refine((path) => /:(slug|title)/.test(path), "a pattern with :slug or :title")
    .optional(),
  /** The number of posts on each list page. `0` turns pagination off. */
  perPage: z.int("a whole number").min(0, "0 or more").default(10),
  /** The front matter keys that group pages, such as `tags`. Each value (a term) gets its own list page. */
  taxonomies: z
    .array(z.string().regex(/^\p{L}[\p{L}\p{N}_-]*$/u, "a front-matter key"))
    .default(["tags", "categories", "series"]),
  /** Treat `/` in a tag as nesting: a page tagged `dev/css` is also listed under `dev`. */
  nestedTags: z.boolean().default(false),
  /** Include drafts. By default, they are included only with `--serve` or `--watch`. */
  drafts: z.boolean().optional(),
  /** Include posts with a future date. By default, they are included only with `--serve` or `--watch`. */
  future: z.boolean().optional(),
  /** The site's language codes. The first language is published at the root, and each other language in a folder. */
  languages: z
    .array(languageCode)
    .refine(
      (codes) => new Set(codes.map(languageKey)).size === codes.length,
      "a list with no repeated language",
    )
    .default([]),
  /**
   * `false` turns the theme off, and leaves only data and filters. A path names a theme folder, whose files override
   * those of the built-in theme.
   */
  theme: z
    .union([z.boolean(), z.string().min(1).transform(withSlashes)], "true, false or a folder")
    .default(true),
  /** The name of one of your own layouts. Generated pages are rendered inside it. */
  layout: z.string().min(1, "the name of a layout").optional(),
  /**
   * Which pages to generate. A list generates only those kinds of page, and `false` generates none. In an object,
   * each key is a kind or a taxonomy: `false` turns it off, and a path changes its URL.
   */
  pages: z
    .union(
      [
        z.boolean(),
        z.array(z.string()),
        z.record(z.string(), z.union([z.boolean(), sitePath], "false, or a path in the site")),
      ],
      'false, a list of kinds of page, or an object such as { search: false, archives: "/history/" }',
    )
    .default({}),
  /** Tags and other terms that you use only to organize the site. They get no page, and do not appear in feeds. */
  excludeTerms: z.array(z.string(), "a list of names").default([]),
  /** Let Almanac's filters replace built-in filters of the same name: `true` for all, or a list of names. */
  overrideFilters: z
    .union([z.boolean(), z.array(z.string())], "true, false or a list of names")
    .default(false),
  markdown: markdown.prefault({}),
  /** Resize images, and remove location metadata such as GPS coordinates. `false` copies images unchanged. */
  images: z.boolean().default(true),
  /** Generate an image for link previews (a social card) for each page that has no cover. */
  socialCards: z.boolean().default(false),
  /**
   * Add a script that gives code blocks a copy button, adds a light and dark switch and a keyboard shortcut for
   * search, and marks the current heading in the table of contents.
   */
  scripts: z.boolean().default(false),
  /** Schemas that validate front matter. Each key is a folder, and its schema applies to the pages in it. */
  schemas: z
    .record(
      z.string().transform(withSlashes),
      z.custom<StandardSchema>(isStandardSchema, "a schema from Zod, Valibot or a similar library"),
    )
    .default({}),
  /** Record published URLs in `almanac.urls.json`, and redirect the old URL when a page moves. */
  urlHistory: z.boolean().default(false),
  /** Fail the build if there is a warning. */
  strict: z.boolean().default(false),
  /** The kinds of notice to hide, such as `"site-url"`. */
  silence: z.array(z.string(), "a list of kinds of notice").default([]),
});

/** What a site passes to `addPlugin`. */
export type AlmanacOptions = z.input<typeof optionsSchema>;
/** The options, with their defaults filled in. */
export type Options = z.output<typeof optionsSchema> & {
  imported?: Imported;
  /** True if nothing sets `site.timeZone`, so that it has the default, UTC. */
  lacksTimeZone?: boolean;
};

/** With the option `from`: the rules of that generator. */
interface Imported extends ImportedSite {
  /** A hash that changes when that generator's config changes. */
  digest: string;
  /** Which of the generator's rules the site overrides with its own options. */
  overridden: { posts: boolean; permalink: boolean; timeZone: boolean };
  problems: Problem[];
}

/** Valid keys by the path of their object, for "did you mean". */
export const OPTION_NAMES: Record<string, string[]> = {
  "": Object.keys(optionsSchema.shape),
  site: Object.keys(site.shape),
  markdown: Object.keys(markdown.shape),
};

export function languagesOf(options: Options): [string, ...string[]] {
  const [first = options.site.language, ...others] = options.languages;
  return [first, ...others];
}

/** What the option `pages` says of one kind of page: whether it is generated, or the path that it is moved to. */
export function pageOption({ pages }: Pick<Options, "pages">, kind: string): boolean | string {
  if (typeof pages === "boolean") return pages;
  return Array.isArray(pages) ? pages.includes(kind) : (pages[kind] ?? true);
}
