import path from "node:path";
import { statOf } from "../../output/files.ts";
import { isRecord, itemsOf, textOf } from "../../source/values.ts";
import { isExternal } from "../../text/urls.ts";
import { readDataFile } from "../config-file.ts";
import { isOff, isOn, recordOf, textsOf } from "../data.ts";
import { filesIn } from "../files.ts";
import type { MenuItem } from "../types.ts";
import type { Config } from "./config.ts";
import { defaultsOf } from "./defaults.ts";
import { readDocument, titleOf } from "./documents.ts";
import { isInProject, isMarkdown, type Entry } from "./entries.ts";

interface Menu {
  items: MenuItem[];
  /** The files that it was read from. */
  files: string[];
}

/** Jekyll has no menu, so this follows its popular themes. */
export function readMenu(config: Config): Menu {
  return (
    [fromPages(config), fromData(config)].find(({ items }) => items.length > 0) ?? { items: [], files: [] }
  );
}

/** Minima's `header_pages`, or Chirpy's tabs. */
function fromPages(config: Config): Menu {
  const { data, source, isChirpy } = config;
  const entryOf = (name: string): Entry => ({ path: name, file: path.join(source, name), kind: "page" });
  const tabs = (isChirpy ? filesIn(path.join(source, "_tabs")) : [])
    .filter((name) => isMarkdown(config, name) && !/^[._#~]/.test(name))
    .map((name): Entry => ({ ...entryOf(`_tabs/${name}`), kind: "document", collection: "tabs" }));
  const entries = [
    ...textsOf(data.header_pages ?? recordOf(data.minima).nav_pages).map(entryOf),
    ...tabs,
  ].filter(({ file }) => statOf(file)?.isFile() && isInProject(config, file));
  const defaultsFor = defaultsOf(config);
  const items = entries
    .map((entry) => readDocument(config, entry, defaultsFor(entry)))
    .filter(
      ({ data }) => !isOff(data.published) && !isOn(data.draft) && !isOn(data.private) && !data.password,
    )
    .sort((a, b) => (isChirpy ? Number(a.data.order ?? 0) - Number(b.data.order ?? 0) : 0))
    .flatMap((document) => linkTo(titleOf(document), document.url));
  return { items, files: entries.map(({ file }) => file) };
}

/** The `_data/navigation.yml` of Jekyll's tutorial and of Minimal Mistakes, or such a list in the config. */
function fromData(config: Config): Menu {
  const { data, source } = config;
  const file = ["yml", "yaml", "json"]
    .map((extension) => path.join(source, textOf(data.data_dir) ?? "_data", `navigation.${extension}`))
    .find((candidate) => isInProject(config, candidate));
  const written = file ? readDataFile(file) : (data.navigation ?? data.navs ?? data.nav ?? data.menu);
  const items = itemsOf(isRecord(written) ? (written.main ?? written.header) : written)
    .filter(isRecord)
    .flatMap((item) =>
      linkTo(item.title ?? item.name ?? item.label ?? item.text, item.url ?? item.link ?? item.href),
    );
  return { items, files: file ? [file] : [] };
}

function linkTo(name: unknown, target: unknown): MenuItem[] {
  const [title, url] = [textOf(name), textOf(target)];
  return title && url ? [{ title, url: isExternal(url) ? url : path.posix.join("/", url) }] : [];
}
