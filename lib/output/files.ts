import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";

const NEEDS_RESOLVING = /(?:^|\/)\.{0,2}(?:\/|$)|\\/;

/** A reader sees the old file or the new one, never a part of either. */
export function writeAtomically(file: string, content: string | Iterable<Uint8Array>): void {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  const temporary = path.join(path.dirname(file), `.${path.basename(file)}.${process.pid}.tmp`);
  fs.writeFileSync(temporary, "");
  for (const part of typeof content === "string" ? [content] : content) fs.appendFileSync(temporary, part);
  fs.renameSync(temporary, file);
}

export function readIfPresent(file: string): string | undefined {
  return statOf(file)?.isFile() ? fs.readFileSync(file, "utf8") : undefined;
}

/** Undefined for any path that leads nowhere, one that passes through a file included. */
export function statOf(file: string): fs.Stats | undefined {
  try {
    return fs.statSync(file, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export function isInside(folder: string, file: string): boolean {
  const relative = path.relative(folder, file);
  return relative !== "" && relative.split(path.sep)[0] !== ".." && !path.isAbsolute(relative);
}

/** A build calls this about ten times for each page, and the result is usually a suffix of `to`. */
export function relativePath(from: string, to: string): string {
  const folder = from.endsWith("/") ? from : `${from}/`;
  const rest = from && to.startsWith(folder) ? to.slice(folder.length) : "";
  if (!NEEDS_RESOLVING.test(rest)) return rest;
  return path.relative(from, to).replaceAll(path.sep, "/");
}

const checksum = (text: string): string => createHash("sha1").update(text).digest("hex");

/** JSON under its checksum, for files that are safe to lose. */
export function sealed(value: unknown): string {
  const json = JSON.stringify(value);
  return `${checksum(json)}\n${json}`;
}

export function writeSealed(file: string, value: unknown): void {
  try {
    writeAtomically(file, sealed(value));
  } catch {
    // A project that cannot be written to builds without the file.
  }
}

/** Undefined when the file is missing, or changed since `writeSealed`. */
export function readSealed(file: string): unknown {
  const [sum, json] = readIfPresent(file)?.split("\n", 2) ?? [];
  return json !== undefined && sum === checksum(json) ? JSON.parse(json) : undefined;
}
