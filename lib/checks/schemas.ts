import type { Page } from "../graph/page.ts";
import type { Options } from "../options.ts";
import { warning, type Problem } from "../problems.ts";
import { isMarkdownFile } from "../text/file-names.ts";
import { parseDate } from "../text/parse-date.ts";

interface Result {
  issues?: readonly { message: string; path?: readonly (PropertyKey | { key: PropertyKey })[] }[];
}

/** Checks each page's own front matter against the schema of every folder above it. */
export async function checkSchemas(pages: Page[], schemas: Options["schemas"]): Promise<Problem[]> {
  const problems: Problem[] = [];
  for (const [folder, schema] of Object.entries(schemas)) {
    const prefix = `${folder}/`.replace(/^\.?\/+/, "").replace(/\/+$/, "/");
    const inFolder = pages.filter(({ source }) => source.startsWith(prefix) && isMarkdownFile(source));
    if (inFolder.length === 0) {
      problems.push(
        warning("schema", {}, `Almanac option "schemas" names "${folder}", where the input has no page.`),
      );
    }

    for (const page of inFolder) {
      const issuesIn = async (data: object): Promise<NonNullable<Result["issues"]>> =>
        ((await schema["~standard"].validate(data)) as Result).issues ?? [];
      const asWritten = await issuesIn(page.frontMatter);
      // A date is text as written and a Date once read, and a schema may ask for either.
      const asRead = asWritten.length > 0 ? await issuesIn(withDates(page.frontMatter)) : [];
      const stillWrong = new Set(asRead.map(keyOf));
      for (const issue of asWritten.filter((issue) => stillWrong.has(keyOf(issue)))) {
        const key = keyOf(issue);
        const place = { file: page.file, line: page.lineOf(key.split(".")[0] ?? "") ?? 1 };
        const message = `${key ? `"${key}"` : "front matter"} does not fit the schema for "${folder}": ${issue.message}`;
        problems.push(warning("schema", place, message));
      }
    }
  }
  return problems;
}

function keyOf({ path = [] }: NonNullable<Result["issues"]>[number]): string {
  return path.map((part) => String(typeof part === "object" ? part.key : part)).join(".");
}

function withDates(frontMatter: Record<string, unknown>): object {
  const read = (value: unknown): unknown => {
    const parsed = typeof value === "string" ? parseDate(value, "UTC") : undefined;
    return parsed && "date" in parsed ? parsed.date : value;
  };
  return Object.fromEntries(Object.entries(frontMatter).map(([key, value]) => [key, read(value)]));
}
