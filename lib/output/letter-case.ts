import path from "node:path";
import { statOf } from "./files.ts";

/** The form in which two names are equal if they are one file. */
export type FileKey = (name: string) => string;

export const foldCase: FileKey = (name) => name.normalize("NFC").toLowerCase();

/** Windows and macOS usually ignore letter case, but that is up to each disk. So this tries the nearest folder. */
export function ignoresCase(folder: string): boolean {
  for (let at = folder; at !== path.dirname(at); at = path.dirname(at)) {
    const name = path.basename(at);
    const other = name === name.toUpperCase() ? name.toLowerCase() : name.toUpperCase();
    const stat = other === name ? undefined : statOf(at);
    if (stat) return statOf(path.join(path.dirname(at), other))?.ino === stat.ino;
  }
  return process.platform === "win32" || process.platform === "darwin";
}

export function fileKeyFor(isCaseIgnored: boolean): FileKey {
  return isCaseIgnored ? foldCase : (name) => name;
}
