import { languagesOf, pageOption, type Options } from "../options.ts";
import { permalinkPath } from "../source/paths.ts";
import { languageKey } from "../text/languages.ts";
import { slug } from "../text/slug.ts";

/** Where one language's generated pages live. One that is turned off is `""`. */
export interface Addresses {
  root: string;
  home: string;
  archives: string;
  sitemap: string;
  sitemapXml: string;
  search: string;
  rss: string;
  atom: string;
  json: string;
  taxonomies: Map<string, string>;
  term: (taxonomy: string, slug: string) => string;
  /** The URL of any other page, from its key in the `pages` option and its default path. */
  of: (option: string, defaultPath: string) => string;
}

/** `/` for the first language, and `/ja/` and so on for the others. */
export function languageRoot(language: string, options: Options): string {
  const usual = language === languagesOf(options)[0] ? "/" : `/${languageKey(language)}/`;
  return options.imported?.languageRoots?.[language] ?? usual;
}

/** With `asIfOn`, a page that is turned off has the URL that it would have. */
export function addressesFor(language: string, options: Options, { asIfOn = false } = {}): Addresses {
  const root = languageRoot(language, options);
  const movedTo = (name: string): string | undefined => {
    const choice = pageOption(options, name);
    return typeof choice === "string" ? permalinkPath(choice) : undefined;
  };
  const at = (name: string, path: string): string =>
    !asIfOn && (options.theme === false || pageOption(options, name) === false) ? "" : root + path.slice(1);
  const page = (name: string, usual: string): string => at(name, movedTo(name) ?? usual);

  // One option covers two sitemaps, and another covers three feeds. A path moves the file that it resembles.
  const sitemap = movedTo("sitemap") ?? "/sitemap/";
  const feeds = movedTo("feeds") ?? "/";
  const feedFolder = feeds.slice(0, feeds.lastIndexOf("/") + 1);
  const rssIsNamed = !/\/(atom\.xml|feed\.json)?$/.test(feeds);
  const taxonomies = new Map(options.taxonomies.map((name) => [name, page(name, `/${slug(name)}/`)]));
  function term(taxonomy: string, slug: string): string {
    const { imported } = options;
    const list = taxonomies.get(taxonomy) ?? "";
    // The site's own option `pages` wins over the old generator's rule.
    const isMoved =
      pageOption(options, taxonomy) !== pageOption({ pages: imported?.options.pages ?? {} }, taxonomy);
    return (list && !isMoved && imported?.termUrl?.(taxonomy, slug, language)) || below(list, slug);
  }
  return {
    root,
    home: page("home", "/"),
    archives: page("archives", "/archives/"),
    sitemap: at("sitemap", sitemap.endsWith(".xml") ? "/sitemap/" : sitemap),
    sitemapXml: at("sitemap", sitemap.endsWith(".xml") ? sitemap : "/sitemap.xml"),
    search: page("search", "/search/"),
    rss: at("feeds", rssIsNamed ? feeds : `${feedFolder}feed.xml`),
    atom: at("feeds", `${feedFolder}atom.xml`),
    json: at("feeds", `${feedFolder}feed.json`),
    taxonomies,
    term,
    of: page,
  };
}

/** The URL of a page below a list, such as a term below `/tags/`; `""` when the list is off. */
export function below(list: string, ...segments: (string | number)[]): string {
  return list && `${list.replace(/\.[^./]+$/, "/")}${segments.join("/")}/`;
}
