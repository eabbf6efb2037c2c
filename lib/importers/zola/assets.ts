import path, { posix } from "node:path";
import { addTo, groupBy } from "../../text/group.ts";
import { copiesOf } from "../files.ts";
import type { ImportedFile } from "../types.ts";
import type { Config } from "./config.ts";
import { foldersAbove, isIgnored, type Document } from "./content.ts";

/** What editors leave behind. */
const TEMPORARY = /^\.?#|(?:\.(?:swp|swx|tmp|kate-swp)|jb_(?:old|tmp|bak)___|~|bck)$/;

/** A bundle owns the files in and below its folder. A section owns only those right in its own. */
export function colocatedAssets(
  folder: string,
  names: string[],
  documents: Document[],
  config: Config,
): Map<Document, ImportedFile[]> {
  const owners = groupBy(
    documents.filter(({ kind }) => kind !== "page"),
    ({ name }) => posix.dirname(name),
  );
  const assets = new Map<Document, ImportedFile[]>();
  for (const name of names) {
    const isAsset = !["", ".md"].includes(posix.extname(name)) && !TEMPORARY.test(posix.basename(name));
    if (!isAsset || isIgnored(name, config)) continue;
    const above = foldersAbove(name).find((each) => owners.has(each)) ?? "";
    const inside = posix.relative(above, name);
    for (const owner of owners.get(above) ?? []) {
      if (owner.kind === "bundle" || !inside.includes("/"))
        addTo(assets, owner, { from: path.join(folder, name), url: owner.url + inside });
    }
  }
  return assets;
}

/** The site's own files come last, so that they replace the theme's. */
export function staticFiles(root: string, { theme, ignoredStatic }: Config): ImportedFile[] {
  const isKept = ({ url }: ImportedFile): boolean =>
    !ignoredStatic.some((pattern) => pattern.test(url.slice(1)));
  return [
    ...(theme ? copiesOf(path.join(root, theme, "static")) : []),
    ...copiesOf(path.join(root, "static")).filter(isKept),
  ];
}
