import { findLanguage } from "../text/languages.ts";

/** What a file's place in the input folder says about it. */
export interface Location {
  /** Its folders as a reader meets them: with no language or drafts folder, and `_posts` as `posts`. */
  folders: string[];
  /** With no extension or language suffix. */
  name: string;
  language: string | undefined;
  /** Set when the name can stand for the folder. The lowest rank in a folder does. */
  indexRank: number | undefined;
  /** How many of `folders` lead to the posts folder that holds it. */
  postsDepth: number | undefined;
  inDrafts: boolean;
}

export interface LocationSettings {
  posts: readonly string[];
  languages: readonly string[];
  /** In a site of one language, `index.en.md` is an index page all the same. */
  site?: { language: string };
}

const INDEX_NAMES = ["index", "_index", "readme"];
const DRAFT_FOLDERS = ["drafts", "draft", "_drafts"];
const DATE_PREFIX = /^\d{4}-\d{1,2}-\d{1,2}[-_ .]+(?=.)/;
// Three digits at most, as a year is no prefix; nor is the "1." of "1.5-notes".
const ORDER_PREFIX = /^(?:\d{1,3}(?:\.(?!\d) *|[-_]| - )|0\d{1,2} +)(?=.)/;

export function locate(path: string, { posts, languages, site }: LocationSettings): Location {
  const folders = path.normalize("NFC").split("/");
  const stem = (folders.pop() ?? "").replace(/(?<=.)(\.11ty)?\.[^.]+$/, "");
  const top = folders[0] === "content" ? 1 : 0;

  const folderLanguage = findLanguage(folders[top] ?? "", languages);
  if (folderLanguage) folders.splice(top, 1);
  const suffixes = languages.length === 0 && site ? [site.language] : languages;
  const suffixLanguage = findLanguage(/.\.([^.]+)$/.exec(stem)?.[1] ?? "", suffixes);
  const name = suffixLanguage ? stem.slice(0, stem.lastIndexOf(".")) : stem;

  const draftsAtTop = DRAFT_FOLDERS.includes(folders[top]?.toLowerCase() ?? "");
  if (draftsAtTop) folders.splice(top, 1, ...(posts.includes(".") ? [] : ["posts"]));
  const postsDepth = findPostsDepth(folders, top, posts) ?? (draftsAtTop ? top + 1 : undefined);
  const kept = folders.filter((folder, depth) => {
    const inPosts = postsDepth !== undefined && depth >= postsDepth;
    return folder !== "_drafts" && !(inPosts && DRAFT_FOLDERS.includes(folder.toLowerCase()));
  });

  const rank = INDEX_NAMES.indexOf(name.toLowerCase());
  return {
    folders: kept.map((folder) => (folder === "_posts" ? "posts" : folder)),
    name,
    language: suffixLanguage ?? folderLanguage,
    indexRank: rank < 0 ? undefined : rank,
    postsDepth,
    inDrafts: draftsAtTop || kept.length < folders.length,
  };
}

function findPostsDepth(folders: string[], top: number, posts: readonly string[]): number | undefined {
  for (const candidate of posts) {
    const parts = candidate.split("/").filter((part) => part !== "" && part !== ".");
    const starts = candidate === "_posts" ? [folders.indexOf("_posts")] : [0, top];
    for (const start of starts) {
      const matches = parts.every(
        (part, index) => folders[start + index]?.toLowerCase() === part.toLowerCase(),
      );
      if (matches) return start + parts.length;
    }
  }
  return undefined;
}

/** The folders above the page, and its own name last. An index page is named by its folder. */
export function segmentsOf({ folders, name, indexRank }: Location): string[] {
  return indexRank === undefined ? [...folders, name] : folders;
}

/** A file or folder name less its date or ordering prefix. */
export function bareName(name: string): string {
  return name.replace(DATE_PREFIX.test(name) ? DATE_PREFIX : ORDER_PREFIX, "");
}

export function titleFromName(name: string): string {
  const bare = bareName(name).trim() || name;
  const words = /\s|^[\d-]+$/.test(bare) ? bare : bare.replace(/[-_]+/g, " ").trim() || bare;
  return words.replace(/^\p{Ll}(?!\p{Lu})/u, (letter) => letter.toUpperCase());
}

/** For `tags/go.md` and `tags/go/_index.md`: the taxonomy and `"go"`. For `tags/_index.md`, no name. */
export function describedTerm(
  location: Location,
  taxonomies: readonly string[],
): { taxonomy: string; name: string | undefined } | undefined {
  const segments = segmentsOf(location);
  const [taxonomy = "", name, ...rest] = segments[0] === "content" ? segments.slice(1) : segments;
  const inFolder = name !== undefined || location.indexRank !== undefined;
  return taxonomies.includes(taxonomy) && inFolder && rest.length === 0 ? { taxonomy, name } : undefined;
}
