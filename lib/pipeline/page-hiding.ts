import { posix } from "node:path";
import { notice, type Problem } from "../problems.ts";
import { readCascades, type Cascade, type Target } from "../source/cascade.ts";
import { HOLDS } from "../source/hiding-keys.ts";
import { isHidingKey, readHiding, type Hiding, type Layer } from "../source/hiding.ts";
import type { Source } from "../source/types.ts";
import type { IndexFile } from "./index-files.ts";
import type { PageInput } from "./load-page.ts";

type Written = Pick<Source, "file" | "frontMatter" | "lineOf">;

function layerOf({ file, frontMatter, lineOf }: Written, origin: Layer["origin"]): Layer {
  return { origin, data: frontMatter, placeOf: (key) => ({ file, line: lineOf(key) }) };
}

function cascadeLayers({ file, lineOf }: Written, cascades: Cascade[], page: Target): Layer[] {
  return cascades
    .filter(({ matches }) => matches(page))
    .map(({ values }) => ({
      origin: "index",
      data: values,
      placeOf: () => ({ file, line: lineOf("cascade") }),
    }));
}

/** Hugo takes every other file of a folder with an `index.md` for a part of that page. */
function isBundle({ location, fields }: IndexFile, { effects }: Hiding): boolean {
  const { indexRank, folders, postsDepth = Infinity } = location;
  if (indexRank !== 0 || folders.every((folder) => folder === "content")) return false;
  // In an Eleventy site, any other `index.md` is only the first page of its section.
  return effects.has("headless") || (folders.length > postsDepth && fields.date !== undefined);
}

/** Gathers what hides a page: its front matter, then the index files above it, then its data files. */
export function hidingOf(
  { source, path, inherited, globalNames }: PageInput,
  page: Target,
  indexFiles: IndexFile[],
  timeZone: string,
): { hiding: Hiding; problems: Problem[] } {
  const { file } = source;
  const read = (...layers: Layer[]): ReturnType<typeof readHiding> => readHiding(layers, timeZone);
  const ownCascades = page.location.indexRank === undefined ? [] : readCascades(source.frontMatter);
  const layers = [layerOf(source, "page"), ...cascadeLayers(source, ownCascades, page)];
  let hiddenIndex: IndexFile | undefined;

  for (const index of indexFiles) {
    if ((index.location.language ?? page.language) !== page.language) continue;
    layers.push(...cascadeLayers(index, index.cascades, page));
    const isTranslation = page.location.indexRank === 0 && posix.dirname(index.path) === posix.dirname(path);
    if (isTranslation) continue;

    const own = layerOf(index, "index");
    const { hiding } = read(own);
    if (isBundle(index, hiding)) layers.push(bundleLayer(index, hiding));
    else if (index.path.includes("/") && (hiding.effects.has("draft") || hiding.effects.has("private")))
      hiddenIndex ??= index;
  }

  const dataLayer = (isGlobal: boolean): Layer => ({
    origin: "dataFile",
    data: Object.fromEntries(
      Object.entries(inherited).filter(
        ([key]) => isHidingKey(key) && Boolean(globalNames?.has(key)) === isGlobal,
      ),
    ),
    placeOf: () => ({ file }),
  });
  const { hiding, problems } = read(...layers, dataLayer(false));
  if (HOLDS.some((hold) => hiding.effects.has(hold))) return { hiding, problems };

  const { effects } = read(dataLayer(true)).hiding;
  const ignored = HOLDS.map((hold) => effects.get(hold)).find(Boolean);
  if (ignored) {
    const message = `inherited ${ignored.key} does not hide this page, because global data has the same name. To hide it, set the key in its front matter, or rename the global data.`;
    problems.push(notice("page-key", { file }, message));
  }
  if (hiddenIndex) {
    const message = `${hiddenIndex.file} is hidden, but that does not hide this page. To hide the whole folder, add "cascade: { draft: true }" there.`;
    problems.push(notice("page-key", { file }, message));
  }
  return { hiding, problems: [...problems, ...unreadCascade(source, ownCascades)] };
}

/** The other files of a bundle are held back for as long as its index is. */
function bundleLayer({ file, lineOf, fields }: IndexFile, { effects, publishDate }: Hiding): Layer {
  const dates = [fields.date, publishDate?.date].filter((date) => date !== undefined);
  const data = {
    ...Object.fromEntries(HOLDS.filter((hold) => effects.has(hold)).map((hold) => [hold, true])),
    publishDate: dates.sort((a, b) => b.getTime() - a.getTime())[0],
    expires: fields.expires,
  };
  return { origin: "index", data, placeOf: (key) => ({ file, line: lineOf(key) }) };
}

function unreadCascade({ file, lineOf }: Source, cascades: Cascade[]): Problem[] {
  const keys = new Set(
    cascades.flatMap(({ values }) => Object.keys(values)).filter((key) => !isHidingKey(key)),
  );
  if (keys.size === 0) return [];
  const message = `cascade passes on only keys that hide a page, so it leaves out ${[...keys].join(", ")}. Put them in a directory data file.`;
  return [notice("page-key", { file, line: lineOf("cascade") }, message)];
}
