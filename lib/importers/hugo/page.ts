import type { Source } from "../../source/types.ts";
import type { Data } from "../data.ts";
import type { ImportedFile } from "../types.ts";
import type { Kind, Language } from "./languages.ts";

/** A page as Hugo sees it. A section, a taxonomy or a term is one too, with or without a file. */
export interface HugoPage {
  kind: Kind;
  language: Language;
  /** The names of its logical path, as they are written. */
  segments: string[];
  /** The nearest section, taxonomy or home page above it. */
  parent?: HugoPage;
  /** For a term, the pages that have it. */
  children: HugoPage[];
  /** Its front matter on top of what cascades to it, with keys in lower case. */
  data: Data;
  date?: Date;
  /** Hugo's. */
  url: string;
  file?: { path: string; source: Source; isBundle: boolean };
  resources: ImportedFile[];
}

/** The pages of one language by their keys. A page comes after its parent. */
export type Tree = Map<string, HugoPage>;

export function createPage(kind: Kind, language: Language, segments: string[]): HugoPage {
  return { kind, language, segments, children: [], data: {}, url: "", resources: [] };
}

/** From the top-level section down to the page, or to its section if it is a regular page. */
export function sectionsOf(page: HugoPage | undefined): HugoPage[] {
  if (!page || page.kind === "home") return [];
  return [...sectionsOf(page.parent), ...(page.kind === "page" ? [] : [page])];
}
