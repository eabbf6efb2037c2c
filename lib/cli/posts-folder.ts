import path from "node:path";
import { escapePath, globSync } from "tinyglobby";
import type { SiteOutline } from "../eleventy/headless.ts";
import { isInside, relativePath } from "../output/files.ts";
import { locate } from "../source/location.ts";
import { compareCodePoints } from "../text/compare.ts";

type Site = Pick<SiteOutline, "input" | "output" | "posts" | "languages">;

/** Where a post in the site's first language goes, as a path from the input folder. */
export function findPostsFolder(site: Site): string {
  // With no posts folder set, a post would be only a page, but it needs a place all the same.
  const [firstName = "posts"] = site.posts;
  const folders = foldersIn(site);
  const existing = site.posts.flatMap((name) => foldersNamed(name, folders, site.languages));
  const hasPosts = (folder: string): boolean =>
    globSync("**/*.{md,markdown}", { cwd: path.join(site.input, folder), ignore: ["**/node_modules"] })
      .length > 0;
  return existing.find(hasPosts) ?? existing[0] ?? newFolder(firstName, folders, site.languages);
}

function foldersIn({ input, output }: Site): string[] {
  const ignore = ["**/node_modules", "**/_theme"];
  if (isInside(input, output)) ignore.push(escapePath(relativePath(input, output)));
  const found = globSync("**", { cwd: input, onlyDirectories: true, ignore });
  return [".", ...found.map((folder) => folder.replace(/\/$/, ""))];
}

/** The folders that a build takes for one name in the `posts` option: the shallowest first, a language's before others. */
function foldersNamed(name: string, folders: string[], languages: string[]): string[] {
  return folders
    .map((folder) => ({
      folder,
      ...locate(path.posix.join(folder, "post.md"), { posts: [name], languages }),
    }))
    .filter(({ postsDepth, folders, inDrafts }) => postsDepth === folders.length && !inDrafts)
    .filter(({ language }) => language === undefined || language === languages[0])
    .sort(
      (a, b) =>
        a.folders.length - b.folders.length ||
        Number(!a.language) - Number(!b.language) ||
        compareCodePoints(a.folder, b.folder),
    )
    .map(({ folder }) => folder);
}

/** Beside the site's other content. */
function newFolder(name: string, folders: string[], [language]: string[]): string {
  const own = path.posix.join(name, ".");
  if (own.split("/")[0] === "content") return own;
  const parent = [`content/${language}`, language, "content"].find((folder) => folders.includes(folder!));
  return path.posix.join(parent ?? ".", own);
}
