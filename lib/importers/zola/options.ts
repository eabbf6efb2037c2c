import type { AlmanacOptions } from "../../options.ts";
import { textOf } from "../../source/values.ts";
import { slug } from "../../text/slug.ts";
import { recordOf } from "../data.ts";
import type { Config } from "./config.ts";
import { readMenu } from "./menu.ts";
import { wantsMath } from "./page.ts";

export function optionsOf(config: Config, contentFolder: string): AlmanacOptions {
  const { data, languages, baseUrl } = config;
  const [extra, markdown] = [recordOf(data.extra), recordOf(data.markdown)];
  const [first, ...others] = languages;
  const menus = languages.flatMap((language) => {
    const menu = readMenu(config, contentFolder, language);
    return menu ? [[language.code, menu] as const] : [];
  });
  const taxonomies = [
    ...new Map(
      languages
        .toReversed()
        .flatMap((each) => each.taxonomies)
        .map((each) => [each.key, each]),
    ).values(),
  ];
  const moved = taxonomies.filter(({ key, path, isRendered }) => !isRendered || path !== `${slug(key)}/`);

  const inEachLanguage = (key: "title" | "description"): string | Record<string, string> | undefined => {
    const texts = languages.flatMap(({ code, [key]: text = first[key] }) =>
      text ? [[code, text] as const] : [],
    );
    return others.length > 0 && texts.length > 0 ? Object.fromEntries(texts) : first[key];
  };
  return {
    site: {
      title: inEachLanguage("title"),
      description: inEachLanguage("description"),
      url: baseUrl,
      author: textOf(data.author) ?? textOf(extra.author) ?? textOf(recordOf(extra.author).name),
      language: first.code,
      menu: menus.length > 1 ? Object.fromEntries(menus) : menus[0]?.[1],
      params: extra,
    },
    languages: others.length > 0 ? languages.map(({ code }) => code) : [],
    taxonomies: taxonomies.map(({ key }) => key),
    pages: Object.fromEntries(moved.map(({ key, path, isRendered }) => [key, isRendered && `/${path}`])),
    // Zola publishes a page whatever its date.
    future: true,
    markdown: {
      wikilinks: false,
      typographer: markdown.smart_punctuation === true,
      emoji: markdown.render_emoji === true,
      math: wantsMath(extra),
    },
  };
}
