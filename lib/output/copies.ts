import fs from "node:fs";
import path from "node:path";
import { isInside, statOf } from "./files.ts";

/** A file to publish beside the pages. */
export type Copy = { from: string } | { text: string };

export function sizeOf(copy: Copy): number {
  return "text" in copy ? Buffer.byteLength(copy.text) : (statOf(copy.from)?.size ?? 0);
}

/** `copies` are by path from the output folder. A file that is already up to date is left alone. */
export function writeCopies(output: string, copies: ReadonlyMap<string, Copy>): void {
  for (const [name, copy] of copies) {
    const file = path.join(output, name);
    if (!isInside(output, file)) continue;
    fs.mkdirSync(path.dirname(file), { recursive: true });
    if ("text" in copy) fs.writeFileSync(file, copy.text);
    else copyIfChanged(copy.from, file);
  }
}

function copyIfChanged(from: string, to: string): void {
  const [source, target] = [statOf(from), statOf(to)];
  // A copy carries its source's time, so any difference means another file or another version.
  if (!source || (source.size === target?.size && Math.abs(source.mtimeMs - target.mtimeMs) < 1)) return;
  fs.rmSync(to, { force: true });
  fs.copyFileSync(from, to);
  fs.utimesSync(to, source.atimeMs / 1000, source.mtimeMs / 1000);
}
