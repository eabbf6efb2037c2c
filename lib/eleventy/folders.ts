import path from "node:path";
import type { Options } from "../options.ts";
import { isInside, relativePath } from "../output/files.ts";

/** The options, with each folder that is given by its full path made relative. */
export function withRelativeFolders(options: Options, input: string): Options {
  const { posts, schemas, theme } = options;
  // "/posts" is a folder of the input too.
  const inInput = (folder: string): string =>
    path.isAbsolute(folder) && (isInside(input, folder) || path.relative(input, folder) === "")
      ? relativePath(input, folder) || "."
      : folder;
  return {
    ...options,
    posts: posts.map(inInput),
    schemas: Object.fromEntries(Object.entries(schemas).map(([folder, schema]) => [inInput(folder), schema])),
    theme: typeof theme === "string" && path.isAbsolute(theme) ? relativePath(".", theme) || "." : theme,
  };
}
