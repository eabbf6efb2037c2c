import path from "node:path";
import { copiesOf, filesIn, readPage } from "../files.ts";
import type { Folders, ImportedSite } from "../types.ts";

export default function importSite({ root, input }: Folders): ImportedSite {
  return {
    options: {},
    configFiles: [],
    scan: () => ({
      pages: filesIn(input)
        .filter((name) => /\.(md|html)$/.test(name))
        .map((name) => ({ path: name, source: readPage(path.join(input, name)) })),
      files: copiesOf(path.join(root, "static")),
      problems: [],
    }),
  };
}
