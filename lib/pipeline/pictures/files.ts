import fs from "node:fs";
import path from "node:path";
import type { ContentCache } from "../../output/cache.ts";
import { relativePath, statOf } from "../../output/files.ts";
import { decodeUrl, isExternal, splitUrl } from "../../text/urls.ts";
import type { Build } from "../build.ts";

/** The full path of the file that the site publishes at a link, if it is a copy of one. */
export function sourceOf({ site, theme, resolver, project }: Build, href: string): string | undefined {
  if (isExternal(href)) return undefined;
  const name = decodeUrl(splitUrl(resolver.urlOf(href)).path).slice(1);
  const source = site.linker.files.get(name) ?? site.copied.get(name);
  const asset = theme.assets.used.get(name);
  const file = source ? path.join(project.input, source) : asset && "from" in asset ? asset.from : undefined;
  return file && statOf(file)?.isFile() ? file : undefined;
}

/** Changes whenever the file does, so that what is known of an unchanged one needs no reading. */
export function keyOfFile(cache: ContentCache, purpose: string, file: string): string {
  const { size, mtimeMs, ctimeMs } = fs.statSync(file);
  return cache.keyOf(purpose, file, `${size} ${mtimeMs} ${ctimeMs}`);
}

export function placeOf(file: string): { file: string } {
  return { file: relativePath(".", file) };
}

/** A library's reason, as a phrase for a message. */
export function reasonOf(cause: unknown): string {
  return (
    (cause instanceof Error ? cause.message : String(cause)).split("\n")[0]?.replace(/[.:\s]+$/, "") ?? ""
  );
}
