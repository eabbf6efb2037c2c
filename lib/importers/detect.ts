import fs from "node:fs";
import path from "node:path";
import { GENERATOR_NAMES, type GeneratorName } from "../options.ts";
import { readIfPresent, relativePath, statOf } from "../output/files.ts";

// Every build without the option `from` runs this. So it loads no importer, and parses no config.

/** A project as one generator sees it. Paths are from the project's root. */
export interface Detected {
  name: GeneratorName;
  /** Its name in a sentence. */
  title: string;
  /** The file or folder that holds its settings, if the project has one. */
  config: string | undefined;
  input: string;
  /** Where it writes the site, if it writes one. */
  output: string | undefined;
}

interface Signs {
  has: (...names: string[]) => boolean;
  read: (name: string) => string;
  /** Whether the config has one of these top-level keys. */
  sets: (...keys: string[]) => boolean;
  config: string;
}

interface Generator {
  title: string;
  configs: (root: string) => string[];
  /** A config's name is not enough: two generators share `config.toml`, and two share `_config.yml`. */
  isPlain: (signs: Signs) => boolean;
  input: [key: string, byDefault: string] | ((config: string) => string);
  output?: [key: string, byDefault: string];
}

const inFormats = (...stems: string[]): string[] =>
  stems.flatMap((stem) => ["toml", "yaml", "yml", "json"].map((extension) => `${stem}.${extension}`));

const isHexo = ({ has, read, sets }: Signs): boolean =>
  /"hexo"\s*:/.test(read("package.json")) ||
  sets("source_dir", "public_dir", "new_post_name") ||
  (has("source/_posts") && !sets("source") && !has("Gemfile"));

const GENERATORS: Record<GeneratorName, Generator> = {
  hugo: {
    title: "Hugo",
    configs: () => inFormats("hugo", "config/_default/hugo", "config/_default/config", "config"),
    isPlain: ({ has, sets, config }) =>
      !config.startsWith("config.") ||
      (sets("baseURL", "languageCode", "contentDir") &&
        (config.endsWith(".toml") || has("archetypes", "themes", "layouts/_default", "go.mod"))) ||
      (has("archetypes", "layouts/_default") && !sets("base_url")) ||
      (config.match(/\.ya?ml$/) !== null && sets("baseURL") && has("content")),
    input: ["contentDir", "content"],
    output: ["publishDir", "public"],
  },
  jekyll: {
    title: "Jekyll",
    configs: () => ["_config.yml", "_config.yaml", "_config.toml"],
    isPlain: (signs) =>
      !isHexo(signs) &&
      (signs.has("_posts", "_layouts") ||
        /jekyll|github-pages/.test(signs.read("Gemfile")) ||
        signs.sets("theme", "remote_theme", "plugins", "gems", "collections", "markdown", "source")),
    input: ["source", "."],
    output: ["destination", "_site"],
  },
  hexo: {
    title: "Hexo",
    configs: () => ["_config.yml", "_config.yaml", "_config.json"],
    isPlain: isHexo,
    input: ["source_dir", "source"],
    output: ["public_dir", "public"],
  },
  zola: {
    title: "Zola",
    configs: () => ["zola.toml", "config.toml"],
    isPlain: ({ sets, config }) => config === "zola.toml" || sets("base_url"),
    input: () => "content",
    output: ["output_dir", "public"],
  },
  obsidian: {
    title: "Obsidian",
    // A vault is often one folder of the project.
    configs: (root) =>
      [".", ...fs.readdirSync(root).sort()].map((name) => path.posix.join(name, ".obsidian")),
    isPlain: () => true,
    input: (config) => path.posix.dirname(config),
  },
};

/** The generator that a project is plainly written for. Obsidian comes last, as it is also an editor for the others. */
export function detectGenerator(root: string): Detected | undefined {
  const name = GENERATOR_NAMES.find((name) => signsOf(root, name).some(GENERATORS[name].isPlain));
  return name && describeAs(root, name);
}

/** For a generator that the user has named. */
export function describeAs(root: string, name: GeneratorName): Detected {
  const { title, isPlain, input, output } = GENERATORS[name];
  const candidates = signsOf(root, name);
  const signs = candidates.find(isPlain) ?? candidates[0];
  const config = signs?.config;
  const folderOf = ([key, byDefault]: [string, string]): string =>
    relativePath(
      root,
      path.resolve(root, (config && settingIn(signs.read(config), key, config)) || byDefault),
    );
  return {
    name,
    title,
    config,
    input: typeof input === "function" ? input(config ?? ".") : folderOf(input) || ".",
    output: output && folderOf(output),
  };
}

/** One for each of a generator's configs that the project has. */
function signsOf(root: string, name: GeneratorName): Signs[] {
  const has = (...names: string[]): boolean => names.some((name) => statOf(path.join(root, name)));
  const read = (name: string): string => readIfPresent(path.join(root, name)) ?? "";
  return GENERATORS[name]
    .configs(root)
    .filter((config) => has(config))
    .map((config) => {
      const text = read(config);
      const sets = (...keys: string[]): boolean =>
        keys.some((key) => settingIn(text, key, config) !== undefined);
      return { has, read, sets, config };
    });
}

/** The text of a top-level key. It is `""` for a key whose value is on other lines. */
function settingIn(text: string, key: string, file: string): string | undefined {
  const format = path.extname(file);
  const top = format === ".toml" ? (text.split(/^[ \t]*\[/m)[0] ?? "") : text;
  const start = { ".json": '"', ".toml": "^\\uFEFF?[ \\t]*[\"']?" }[format] ?? "^\\uFEFF?[\"']?";
  const value = `(?:"([^"\\n]*)"|'([^'\\n]*)'|([^#\\r\\n]*))`;
  const match = new RegExp(`${start}${key}["']?[ \\t]*[:=][ \\t]*${value}`, "im").exec(top);
  return match ? (match[1] ?? match[2] ?? match[3] ?? "").trim() : undefined;
}
