import fs from "node:fs";
import path from "node:path";
import { isInside, statOf } from "./files.ts";

/** Removes a file and the folders that this leaves empty. It never reaches outside the output folder. */
export function removeOutput(output: string, name: string): void {
  const file = path.join(output, name);
  if (!statOf(file)?.isFile()) return;
  const root = fs.realpathSync(output);
  if (!isInside(root, fs.realpathSync(file))) return;
  fs.rmSync(file);
  for (let folder = path.dirname(file); isInside(output, folder); folder = path.dirname(folder)) {
    try {
      fs.rmdirSync(folder);
    } catch {
      return;
    }
  }
}
