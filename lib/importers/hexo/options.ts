import type { AlmanacOptions } from "../../options.ts";
import { itemsOf, textOf } from "../../source/values.ts";
import { decodeUrl } from "../../text/urls.ts";
import { recordOf, valueAt } from "../data.ts";
import { folderUrl } from "../urls.ts";
import type { Config, Settings } from "./config.ts";
import { rendererOf } from "./dialect.ts";
import { readMenu } from "./menu.ts";
import { perPageOf } from "./pagination.ts";
import { homeUrl } from "./urls.ts";

/** The switches for formulas of the popular themes. */
const MATH_KEYS = ["math", "mathjax", "katex", "math.mathjax", "math.katex", "post.math", "plugins.mathjax"];

/** Where the site is served: `root` wins over the path in `url`. */
export function siteUrl({ url, root }: Settings): string | undefined {
  if (!URL.canParse(url)) return url || undefined;
  const { origin, pathname } = new URL(url);
  return origin + folderUrl(decodeUrl(root.includes("://") ? pathname : root || pathname));
}

export function optionsOf(config: Config): AlmanacOptions {
  const { settings, themeSettings, packages } = config;
  const uses = (name: RegExp): boolean => Object.keys(packages).some((each) => name.test(each));
  const isOn = (key: string): boolean =>
    [key, `${key}.enable`].some((each) => valueAt(themeSettings, each) === true);
  const { breaks, smartypants } = rendererOf(config);
  const home = homeUrl(settings);
  const site = {
    title: textOf(settings.title),
    description: textOf(settings.description) ?? textOf(settings.subtitle),
    author: textOf(settings.author),
    url: siteUrl(settings),
    // Further languages only translate the theme. All posts are in one list.
    language: itemsOf(settings.language)
      .map(textOf)
      .find((code) => code !== "default"),
    timeZone: settings.timezone || undefined,
    menu: readMenu(config),
  };
  return {
    site: Object.fromEntries(Object.entries(site).filter(([, value]) => value !== undefined)),
    perPage: perPageOf(settings, "index"),
    taxonomies: ["tags", "categories"],
    ...(settings.future !== false && { future: true }),
    ...(settings.render_drafts === true && { drafts: true }),
    pages: {
      ...(home !== "/" && { home }),
      tags: folderUrl(settings.tag_dir),
      categories: folderUrl(settings.category_dir),
      archives: recordOf(settings.archive_generator).enabled !== false && folderUrl(settings.archive_dir),
    },
    markdown: {
      breaks,
      typographer: smartypants,
      wikilinks: false,
      math: uses(/^hexo-.*(?:math|katex|pandoc)/) || MATH_KEYS.some(isOn),
      emoji: uses(/emoji/),
    },
  };
}
