import fs from "node:fs";
import path from "node:path";
import type { SiteFlags, SiteOutline } from "../eleventy/headless.ts";
import { relativePath } from "../output/files.ts";
import { BUILT_IN_THEME, Layers } from "../render/layers.ts";
import { decode } from "../source/decode.ts";
import { fillArchetype } from "./archetype.ts";
import { createFile } from "./create-file.ts";
import { describeDraft } from "./draft.ts";
import { findPostsFolder } from "./posts-folder.ts";
import { askSite } from "./site.ts";

const ARCHETYPE = "archetypes/post.md";

export async function newPost(title: string, flags: SiteFlags): Promise<void> {
  const site = await askSite("outline", flags);
  const folder = findPostsFolder(site);
  const draft = describeDraft(title, new Date(), site.timeZone);
  const archetype = relativePath(".", findArchetype(site, folder));
  const { text } = decode(fs.readFileSync(archetype), archetype);

  const file = path.join(site.input, folder, draft.fileName);
  createFile(file, fillArchetype(text, draft, archetype));
  console.log(relativePath(".", file));
}

function findArchetype({ root, input, themes }: SiteOutline, folder: string): string {
  const layers = new Layers({ project: root, input, theme: themes[0] }).for(folder);
  return path.join(layers.find(({ files }) => files.has(ARCHETYPE))?.folder ?? BUILT_IN_THEME, ARCHETYPE);
}
