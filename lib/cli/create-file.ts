import fs from "node:fs";
import path from "node:path";
import { relativePath } from "../output/files.ts";
import type { ProblemError } from "../problems.ts";
import { refusal } from "./failure.ts";

/** Every command writes through this, so none can overwrite a file. */
export function createFile(file: string, content: string | Buffer): void {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  try {
    fs.writeFileSync(file, content, { flag: "wx" });
  } catch (thrown) {
    throw (thrown as NodeJS.ErrnoException).code === "EEXIST" ? alreadyExists(file) : thrown;
  }
}

export function alreadyExists(file: string): ProblemError {
  return refusal("this file already exists, so it was left as it is.", relativePath(".", file));
}
