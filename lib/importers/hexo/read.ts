import fs from "node:fs";
import type { Problem } from "../../problems.ts";
import { readSource } from "../../source/read.ts";
import type { Source } from "../../source/types.ts";
import { readPage } from "../files.ts";

const isFault = ({ kind, severity }: Problem): boolean => kind === "front-matter" && severity === "error";

/** Hexo leaves out a file whose front matter it cannot read, and goes on. */
export function readHexoPage(file: string, problems: Problem[]): Source | undefined {
  const source = readPage(file);
  const fault = source.problems.find(isFault);
  if (!fault) return source;

  // Unlike YAML, Hexo takes tabs for indentation, and a fence with text after it.
  const text = fs.readFileSync(file, "utf8").replace(/^[^]+?\n-{3,}/, (head) => {
    return `${head.replace(/^\t+/gm, (tabs) => "  ".repeat(tabs.length))}\n`;
  });
  const mended = readSource(text, source.file);
  if (!mended.problems.some(isFault)) return { ...mended, bodyLine: mended.bodyLine - 1 };
  problems.push({
    ...fault,
    severity: "warning",
    message: `${fault.message} The file is left out until you correct it.`,
  });
  return undefined;
}
