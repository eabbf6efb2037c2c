import path from "node:path";
import { globSync } from "tinyglobby";
import { relativePath } from "../../output/files.ts";
import { itemsOf } from "../../source/values.ts";
import { filesIn } from "../files.ts";
import type { ImportedFile } from "../types.ts";
import type { Config } from "./config.ts";

/** What Hexo does with each file. Paths are from the source folder. */
export interface SourceFiles {
  posts: string[];
  pages: string[];
  /** Copied as they are. */
  copies: string[];
  /** Among the posts. Each is copied if it is in a post's asset folder. */
  assets: string[];
  /** For a renderer that Almanac lacks. */
  unrendered: string[];
}

export const POSTS_FOLDER = /^_(?:posts|drafts)\//;
const PAGE = /\.(?:md|markdown|mkdn?|html)$/;
const NEEDS_RENDERER = /\.(?:ejs|pug|jade|swig|styl|less|s[ac]ss|ya?ml|adoc|org|mdwn|mdte?xt)$/;
const HIDDEN = /(?:^|\/)[_.]/;

function matching(cwd: string, globs: unknown, expandDirectories = false): Set<string> {
  const patterns = itemsOf(globs)
    .map(String)
    .filter((glob) => !/^[/!]|(?:^|\/)\.\.(?:\/|$)/.test(glob));
  return new Set(globSync(patterns, { cwd, expandDirectories, ignore: ["**/node_modules/**"] }));
}

export function findFiles({ root, source, settings }: Config): SourceFiles {
  const [included, excluded] = [matching(source, settings.include), matching(source, settings.exclude)];
  const [unprocessed, ignored] = [
    matching(source, settings.skip_render),
    matching(root, settings.ignore, true),
  ];
  const hasAssets = settings.post_asset_folder === true;
  const postExtension = path.extname(settings.new_post_name);

  function roleOf(name: string): keyof SourceFiles | undefined {
    if (/[%~]$/.test(name) || ignored.has(relativePath(root, path.join(source, name)))) return undefined;
    const isPage = PAGE.test(name) && !unprocessed.has(name);
    if (POSTS_FOLDER.test(name)) {
      if (HIDDEN.test(name.replace(POSTS_FOLDER, ""))) return undefined;
      if (isPage && (!hasAssets || path.extname(name) === postExtension)) return "posts";
      if (hasAssets) return excluded.has(name) ? undefined : "assets";
      return NEEDS_RENDERER.test(name) && !unprocessed.has(name) ? "unrendered" : undefined;
    }
    if (excluded.has(name) || (HIDDEN.test(name) && !included.has(name))) return undefined;
    if (isPage) return "pages";
    if (unprocessed.has(name) || name.startsWith(`${settings.code_dir}/`)) return "copies";
    // Eleventy renders Nunjucks itself.
    if (name.endsWith(".njk")) return undefined;
    return NEEDS_RENDERER.test(name) ? "unrendered" : "copies";
  }

  const files: SourceFiles = { posts: [], pages: [], copies: [], assets: [], unrendered: [] };
  for (const name of filesIn(source)) {
    const role = roleOf(name);
    if (role) files[role].push(name);
  }
  return files;
}

/** Authors keep their own pictures, and the name of their domain, among the theme's files too. */
export function themeFiles({ root, settings }: Config): ImportedFile[] {
  const folder = path.join(root, "themes", path.basename(settings.theme), "source");
  return filesIn(folder)
    .filter((name) => /^CNAME$|\.(?:png|jpe?g|gif|webp|avif|svg|ico)$/i.test(name) && !HIDDEN.test(name))
    .map((name) => ({ from: path.join(folder, name), url: `/${name}` }));
}
