import path from "node:path";
import { isInside } from "../../output/files.ts";
import type { Problem } from "../../problems.ts";
import { recordAt, textAt, textsAt } from "../data.ts";
import { globBelow } from "../files.ts";
import type { Folders, ImportedSite } from "../types.ts";
import { readConfig, type Config } from "./config.ts";
import { hugoDialect } from "./dialect.ts";
import { readLanguages, type Language } from "./languages.ts";
import { readMounts } from "./mounts.ts";
import { baseUrlOf, optionsOf } from "./options.ts";
import { withoutHash } from "./paths.ts";
import { scan } from "./scan.ts";
import { movedTaxonomies, pagerUrl, termSlug, termUrl } from "./urls.ts";

/** These matter where the input folder is the whole project. */
const HUGO_FOLDERS = [
  "archetypes",
  "assets",
  "layouts",
  "public",
  "resources",
  "static",
  "themes",
  "_vendor",
];

export default function importSite(folders: Folders): ImportedSite {
  const { root, input } = folders;
  const config = readConfig(root);
  const all = readLanguages(config.settings);
  const [main] = all;
  const languages: typeof all = [main, ...all.slice(1).filter(({ isDisabled }) => !isDisabled)];
  const mounts = readMounts(root, config, all);
  const problems = [...mounts.problems, ...unfollowedSettings(config, languages)];
  const languageAt = (url: string): Language =>
    languages.findLast(({ root }) => url.startsWith(root)) ?? main;
  const holdsContent = (folder: string): boolean =>
    [input, ...mounts.content.map(({ source }) => source)].some(
      (source) => source === folder || isInside(folder, source),
    );

  return {
    options: { ...optionsOf(languages), pages: movedTaxonomies(main) },
    configFiles: config.files,
    watched: [...mounts.static, ...mounts.content].map(({ source }) => globBelow(root, source)),
    ignores: HUGO_FOLDERS.filter((name) => input === root && !holdsContent(path.join(root, name))).map(
      (name) => `${name}/**`,
    ),
    fileFolders: [path.join(root, "assets")],
    dialect: (md) => hugoDialect(md, main.settings),
    termSlug: (taxonomy, name) => withoutHash(termSlug(main, taxonomy, name)),
    termUrl: (taxonomy, slug, code) =>
      termUrl(languages.find((language) => language.code === code) ?? main, taxonomy, slug),
    pagerUrl: (list, number) => pagerUrl(languageAt(list), list, number),
    languageRoots: Object.fromEntries(languages.map(({ code, root }) => [code, root])),
    keepsOffsets: true,
    scan(context) {
      const content = scan(folders, mounts, all, context);
      return { ...content, problems: [...problems, ...content.problems] };
    },
  };
}

function unfollowedSettings({ settings, unfollowed }: Config, languages: Language[]): Problem[] {
  const dateKeys = textsAt(settings, "frontmatter.date");
  const checks: [isSet: unknown, key: string, outcome: string][] = [
    [
      new Set(languages.map(baseUrlOf)).size > 1,
      "languages",
      "all languages share one host, and each language after the first gets a folder. Give them the same baseURL.",
    ],
    [
      /^:(?:git|filemodtime)$/i.test(dateKeys[0] ?? ""),
      "frontmatter.date",
      "dates are not read from Git or from file times. Write the dates in front matter.",
    ],
    [
      textAt(settings, "outputformats.html.path") ?? textAt(settings, "outputformats.html.basename"),
      "outputFormats.html",
      "pages have Hugo's usual URLs. Add the old ones to their aliases.",
    ],
    [
      Object.keys(recordAt(settings, "outputs")).some((kind) =>
        textsAt(settings.outputs, kind).some((name) => /^amp$/i.test(name)),
      ),
      "outputs",
      "no page is written below /amp/. Remove AMP from the setting, and redirect those URLs at your host.",
    ],
    [settings.versions, "versions", "pages have no version in their URLs. Give each version a folder."],
    [
      settings.roles,
      "roles",
      "every page is published for everyone. If a page is only for one role, mark it as private.",
    ],
  ];
  return checks.flatMap(([isSet, key, outcome]) => (isSet ? [unfollowed(key, outcome)] : []));
}
