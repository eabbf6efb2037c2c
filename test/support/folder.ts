import fs from "node:fs";
import os from "node:os";
import path from "node:path";

/** A temporary folder that holds only these files. */
export function folderWith(t, files) {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "almanac-")));
  t.teardown(() => fs.rmSync(root, { recursive: true }));
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
    fs.writeFileSync(path.join(root, name), text);
  }
  return root;
}
