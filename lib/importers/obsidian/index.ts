import path from "node:path";
import { relativePath } from "../../output/files.ts";
import { filesIn, readPage } from "../files.ts";
import type { Folders, ImportedSite } from "../types.ts";
import { linksByName } from "./links.ts";
import { importNote } from "./note.ts";
import { findVaults, isLeftOut, type Vault } from "./vault.ts";

/** Hidden folders such as `.trash`, and drawings that a plugin keeps as Markdown. */
const NO_NOTE = /(?:^|\/)\.|\.excalidraw\.md$/i;

export default function importSite(folders: Folders): ImportedSite {
  const { input } = folders;
  const vaults = findVaults(folders);
  const vaultOf = (file: string): Vault =>
    vaults.findLast(({ folder }) => !relativePath(folder, file).startsWith("../")) ?? vaults[0];

  return {
    options: {
      markdown: { math: true, breaks: !vaults.some(({ hasStrictLineBreaks }) => hasStrictLineBreaks) },
    },
    configFiles: vaults.flatMap(({ configFiles }) => configFiles),
    fileFolders: vaults.flatMap(({ attachments }) => attachments ?? []),
    dialect: linksByName,
    wasPublished: false,
    scan: () => ({
      pages: filesIn(input)
        .filter((name) => /\.md$/i.test(name) && !NO_NOTE.test(name))
        .flatMap((name) => {
          const file = path.join(input, name);
          const [vault, source] = [vaultOf(file), readPage(file)];
          const inVault = relativePath(vault.folder, file);
          return isLeftOut(vault, inVault, source)
            ? []
            : importNote(name, source, vault.isPublished ? inVault : undefined);
        }),
      files: [],
      problems: [],
    }),
  };
}
