import { textOf } from "../../source/values.ts";
import { addTo } from "../../text/group.ts";
import { isOff, isOn, recordOf, textsOf } from "../data.ts";
import type { ImportedList } from "../types.ts";
import type { Config } from "./config.ts";
import type { Document } from "./documents.ts";
import { expand, slugify, writtenUrl } from "./urls.ts";

export type Taxonomy = "tags" | "categories";
const SINGULARS = { tags: "tag", categories: "category" } as const;

const ARCHIVE_PATTERNS = {
  year: "/:year/",
  month: "/:year/:month/",
  day: "/:year/:month/:day/",
  tag: "/tag/:name/",
  category: "/category/:name/",
};
const PERIOD_TITLES = { year: "yyyy", month: "yyyy-MM", day: "yyyy-MM-dd" } as const;

/** The pattern of one kind of jekyll-archives' pages, if `name` is among those that it makes. */
function archivePattern(
  { data }: Config,
  name: string,
  type: keyof typeof ARCHIVE_PATTERNS,
): string | undefined {
  const { enabled, permalinks } = recordOf(data["jekyll-archives"]);
  if (!isOn(enabled) && !textsOf(enabled).some((each) => each === name || each === "all")) return undefined;
  return (textOf(recordOf(permalinks)[type]) ?? ARCHIVE_PATTERNS[type]).replace(":type", type);
}

/** The same for the "autopages" of jekyll-paginate-v2. */
function autopagePattern({ data }: Config, taxonomy: Taxonomy): string | undefined {
  const { enabled, [taxonomy]: settings } = recordOf(data.autopages);
  if (!isOn(enabled) || isOff(recordOf(settings).enabled)) return undefined;
  const pattern = textOf(recordOf(settings).permalink) ?? `/${SINGULARS[taxonomy]}/:name`;
  return pattern.replace(/:(?:tag|cat)\b/, ":name").replace(/:name$/, ":name/");
}

/** The URLs that plugins give to terms, with `:name` for the slug. */
export function termPatterns(config: Config): Partial<Record<Taxonomy, string>> {
  const patterns = (["tags", "categories"] as const).flatMap((taxonomy) => {
    const pattern =
      archivePattern(config, taxonomy, SINGULARS[taxonomy]) ?? autopagePattern(config, taxonomy);
    return pattern ? [[taxonomy, pattern] as const] : [];
  });
  return Object.fromEntries(patterns);
}

/** The folder to move a taxonomy to, if that gives its terms these URLs. */
export function termFolder(pattern: string | undefined): string | undefined {
  return /^(\/[^:]+\/):name\/$/.exec(writtenUrl(`/${pattern}`.replace("//", "/")))?.[1];
}

/** The pages of terms and dates. Where Almanac has its own at such a URL, that one wins. */
export function archiveLists(config: Config, posts: Document[]): ImportedList[] {
  const [paths, titles] = [new Map<string, string[]>(), new Map<string, string>()];
  function add(link: string, title: string, { inputPath }: Document): void {
    const url = writtenUrl(link);
    if (paths.get(url)?.at(-1) !== inputPath) addTo(paths, url, inputPath);
    titles.set(url, title);
  }

  for (const [taxonomy, pattern] of Object.entries(termPatterns(config)) as [Taxonomy, string][]) {
    for (const post of posts) {
      for (const name of post[taxonomy])
        if (slugify(name)) add(expand(pattern, { name: slugify(name) }), name, post);
    }
  }
  for (const period of ["year", "month", "day"] as const) {
    const pattern = archivePattern(config, period, period);
    for (const post of posts) {
      if (pattern && post.date)
        add(expand(pattern, {}, post.date), post.date.toFormat(PERIOD_TITLES[period]), post);
    }
  }
  return [...titles].map(([url, title]) => ({ url, title, paths: paths.get(url) ?? [] }));
}
