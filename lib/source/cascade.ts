import { valueInside } from "./field-reader.ts";
import type { Location } from "./location.ts";
import { foldKey } from "./spellings.ts";
import { isRecord, itemsOf, textOf } from "./values.ts";

type Data = Record<string, unknown>;

/** What the `target` of a cascade can ask about a page. */
export interface Target {
  location: Location;
  language: string;
}

/** One mapping of Hugo's `cascade`. */
export interface Cascade {
  values: Data;
  matches: (page: Target) => boolean;
}

const isTargetKey = (key: string): boolean => /^_?target$/.test(foldKey(key));

/** Hugo's globs. An invalid glob matches everything, as hiding too much is safer than publishing too much. */
export function globTester(glob: unknown): (text: string) => boolean {
  const patterns = itemsOf(glob).map((item) => textOf(item) ?? "**");
  if (patterns.length === 0) return () => true;
  const signs: Record<string, string> = {
    "**": ".*",
    "*": "[^/]*",
    "?": "[^/]",
    "{": "(?:",
    "}": ")",
    ",": "|",
    "[!": "[^",
  };
  const sources = patterns.map((pattern) =>
    pattern
      .replace(/\*{2,}/g, "**")
      .replace(/\*\*|\[!|[*?{},.+^$()|\\]/g, (sign) => signs[sign] ?? `\\${sign}`),
  );
  try {
    const pattern = new RegExp(`^(?:${sources.join("|")})$`, "i");
    return (text) => pattern.test(text);
  } catch {
    return () => true;
  }
}

/** The page's path in Hugo's terms, with and without its file's name and a `content` folder. */
function pathsOf({ folders, name, indexRank }: Location): string[] {
  const tails = [...(indexRank === undefined ? [[name]] : [[]]), [`${name}.md`]];
  const heads = folders[0] === "content" ? [folders, folders.slice(1)] : [folders];
  const paths = heads.flatMap((head) => tails.map((tail) => [...head, ...tail].join("/")));
  return paths.flatMap((path) => [path, `/${path}`, `/${path.replaceAll(" ", "-")}`]);
}

function kindsOf({ folders, name, indexRank }: Location): string[] {
  if (indexRank !== undefined && folders.every((folder) => folder === "content")) return ["home"];
  return name.toLowerCase() === "_index" ? ["section", "taxonomy", "term"] : ["page"];
}

function matcherFor(target: unknown): Cascade["matches"] {
  const tester = (key: string): ((text: string) => boolean) => globTester(valueInside(target, key));
  const [path, kind, language] = [tester("path"), tester("kind"), tester("lang")];
  const isProduction = tester("environment")("production");
  return (page) =>
    isProduction &&
    language(page.language) &&
    kindsOf(page.location).some(kind) &&
    pathsOf(page.location).some(path);
}

/** The mappings under `cascade`, which may be one or a list. */
export function readCascades(frontMatter: Data): Cascade[] {
  return itemsOf(valueInside(frontMatter, "cascade"))
    .filter(isRecord)
    .map((mapping) => {
      const entries = Object.entries(mapping);
      return {
        values: Object.fromEntries(entries.filter(([key]) => !isTargetKey(key))),
        matches: matcherFor(entries.find(([key]) => isTargetKey(key))?.[1]),
      };
    });
}
