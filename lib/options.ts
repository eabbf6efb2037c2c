import { z } from "zod";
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
  /** Text, or text for each language: `{ en: "Notes", ja: "ノート" }`. */
  title: text.optional(),
  /** Text, or text for each language. */
  description: text.optional(),
  /** Where the site is published. Feeds and `sitemap.xml` need it. */
  url: z.string().refine(isWebAddress, 'a full address, such as "https://example.com"').optional(),
  /** The author of pages that name none. */
  author: z
    .union(
      [
        z.string(),
        z.looseObject({ name: z.string(), email: z.string().optional(), url: z.string().optional() }),
      ],
      "a name, or { name, email, url }",
    )
    .optional(),
  /** The language of a site that has one. */
  language: languageCode.default("en"),
  /** The zone of labels, URLs, archives and times that have no offset. */
  timeZone: z.string().refine(isTimeZone, 'a time zone, such as "Europe/Paris"').default("UTC"),
  /** The header's links, or links for each language. By default they come from the tree. */
  menu: z
    .union([menu, z.record(z.string(), menu)], "a list of { title, url }, or a list for each language")
    .optional(),
  /** A page's source path is added to this address to make its edit link. */
  editUrl: z.string().optional(),
  /** A picture for the header: its URL, or its path in the input folder. */
  logo: z.string().min(1, "the path of a picture").optional(),
  /** The picture that a page is shared with when it has no other. */
  image: z
    .string()
    .refine((url) => url !== "" && isShareable(url), "a PNG, JPEG, WebP or GIF picture")
    .optional(),
  /** The author's profiles elsewhere, for the footer. */
  social: z.array(link, "a list of { title, url }").default([]),
  /** For the footer. Text, or text for each language. */
  copyright: text.optional(),
  /** Trusted HTML, for the `<head>` of each themed page. */
  head: z.string().optional(),
  /** Free, for themes. */
  params: z.record(z.string(), z.unknown()).default({}),
});

const markdown = z.strictObject({
  /** Colour fenced code. */
  highlight: z.boolean().default(true),
  /** Draw `mermaid` fences. */
  mermaid: z.boolean().default(true),
  /** Read `[[Page]]` as a link. */
  wikilinks: z.boolean().default(true),
  /** Read `$x$` and `$$x$$` as TeX. */
  math: z.boolean().default(false),
  /** Make each line break within a paragraph a `<br>`. */
  breaks: z.boolean().default(false),
  /** Curl quotes, and turn `--`, `---` and `...` into dashes and an ellipsis. */
  typographer: z.boolean().default(false),
  /** Read `:smile:` as an emoji. */
  emoji: z.boolean().default(false),
  /** Remove scripts and other active HTML from posts. */
  sanitize: z.boolean().default(false),
  /** Run the site's template engine and shortcodes on prose. */
  templates: z.boolean().default(false),
});

export const optionsSchema = z.strictObject({
  /** The generator that the site was written for. Almanac reads its config, and keeps its URLs. */
  from: z.enum(GENERATOR_NAMES, `one of ${GENERATOR_NAMES.join(", ")}`).optional(),
  site: site.prefault({}),
  /** Folders that hold posts. `"."` is the whole input. */
  posts: z
    .union(
      [z.string().transform((folder) => [folder]), z.array(z.string())],
      "a folder, or a list of folders",
    )
    .refine((folders) => folders.every(staysInside), "folders inside the input folder")
    .transform((folders) => folders.map(withSlashes))
    .default(["posts", "_posts", "post", "blog"]),
  /** A pattern for posts' URLs, from `:year :month :day :slug :title :folder :categories`. */
  permalink: sitePath
    .refine((path) => /:(slug|title)/.test(path), "a pattern with :slug or :title")
    .optional(),
  /** Posts on each list page; `0` for one page. */
  perPage: z.int("a whole number").min(0, "0 or more").default(10),
  /** Front-matter keys that get terms and pages. */
  taxonomies: z
    .array(z.string().regex(/^\p{L}[\p{L}\p{N}_-]*$/u, "a front-matter key"))
    .default(["tags", "categories", "series"]),
  /** A tag such as `dev/css` counts as `dev` too. */
  nestedTags: z.boolean().default(false),
  /** Include drafts. By default, only when serving or watching. */
  drafts: z.boolean().optional(),
  /** Include posts dated ahead. By default, only when serving or watching. */
  future: z.boolean().optional(),
  /** The site's languages. The first lives at the root. */
  languages: z
    .array(languageCode)
    .refine(
      (codes) => new Set(codes.map(languageKey)).size === codes.length,
      "a list with no repeated language",
    )
    .default([]),
  /** `false`: only data and filters. A path: a theme folder, searched before the built-in one. */
  theme: z
    .union([z.boolean(), z.string().min(1).transform(withSlashes)], "true, false or a folder")
    .default(true),
  /** A layout of the site's own, in which generated pages are rendered. */
  layout: z.string().min(1, "the name of a layout").optional(),
  /**
   * The only kinds of page to generate, or `false` for none.
   * Or, for each kind and taxonomy: `false` turns it off, and a path moves it.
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
  /** Tags and other terms that only structure the site. They get no page, and are in no feed. */
  excludeTerms: z.array(z.string(), "a list of names").default([]),
  /** Let Almanac's filters replace the built-in ones of the same name: all, or those listed. */
  overrideFilters: z
    .union([z.boolean(), z.array(z.string())], "true, false or a list of names")
    .default(false),
  markdown: markdown.prefault({}),
  /** Resize pictures, and remove their location. `false` copies them as they are. */
  images: z.boolean().default(true),
  /** Draw a picture to share for each page that has no cover. */
  socialCards: z.boolean().default(false),
  /** Add a script for a copy button, a light and dark switch, a search key and the current heading. */
  scripts: z.boolean().default(false),
  /** For each folder, a schema for its pages' front matter. */
  schemas: z
    .record(
      z.string().transform(withSlashes),
      z.custom<StandardSchema>(isStandardSchema, "a schema from Zod, Valibot or a similar library"),
    )
    .default({}),
  /** Keep `almanac.urls.json`, and redirect pages that move. */
  urlHistory: z.boolean().default(false),
  /** Warnings fail the build. */
  strict: z.boolean().default(false),
  /** Kinds of notice that are not shown. */
  silence: z.array(z.string(), "a list of kinds of notice").default([]),
});

/** What a site passes to `addPlugin`. */
export type AlmanacOptions = z.input<typeof optionsSchema>;
/** The options, with their defaults filled in. */
export type Options = z.output<typeof optionsSchema> & {
  imported?: Imported;
  /** `site.timeZone` is UTC only because nothing sets it. */
  lacksTimeZone?: boolean;
};

/** Under the option `from`: the rules of that generator. */
interface Imported extends ImportedSite {
  /** It changes with that generator's config. */
  digest: string;
  /** The site's own options that replace a rule. */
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
