import type { Page } from "../graph/page.ts";
import type { Options } from "../options.ts";
import { warning, type Problem } from "../problems.ts";
import { isRecord } from "../source/values.ts";
import { isMarkdownFile } from "../text/file-names.ts";
import { parseDate } from "../text/parse-date.ts";

interface Issue {
  message: string;
  path?: readonly (PropertyKey | { key: PropertyKey })[];
  code?: unknown;
  kind?: unknown;
}

type Validate = (data: unknown) => Promise<readonly Issue[]>;

/** Checks each page's own front matter against the schema of every folder above it. */
export async function checkSchemas(pages: Page[], schemas: Options["schemas"]): Promise<Problem[]> {
  const problems: Problem[] = [];
  for (const [folder, schema] of Object.entries(schemas)) {
    const prefix = `${folder}/`.replace(/^\.?\/+/, "").replace(/\/+$/, "/");
    const inFolder = pages.filter(({ source }) => source.startsWith(prefix) && isMarkdownFile(source));
    if (inFolder.length === 0) {
      problems.push(
        warning(
          "schema",
          {},
          `Almanac option "schemas" names "${folder}", but that folder has no pages. Correct the folder name.`,
        ),
      );
    }

    const validate: Validate = async (data) =>
      ((await schema["~standard"].validate(data)) as { issues?: Issue[] }).issues ?? [];
    for (const page of inFolder) {
      for (const issue of await issuesIn(page.frontMatter, validate)) {
        const key = keyOf(issue);
        const place = { file: page.file, line: page.lineOf(key.split(".")[0] ?? "") ?? 1 };
        const message = `${key ? `"${key}"` : "front matter"} does not match the schema for "${folder}": ${issue.message}`;
        problems.push(warning("schema", place, message));
      }
    }
  }
  return problems;
}

function keyOf({ path = [] }: Issue): string {
  return path.map((part) => String(typeof part === "object" ? part.key : part)).join(".");
}

/** A date is text as written and a Date once read, and a schema may ask for either under each key. */
async function issuesIn(frontMatter: object, validate: Validate): Promise<readonly Issue[]> {
  const asWritten = await validate(frontMatter);
  if (asWritten.length === 0) return [];
  const asRead = await validate(withDates(frontMatter, () => true));
  if (asRead.length === 0) return [];
  const refusesText = new Set(asWritten.map(keyOf));
  const refusesDate = new Set(asRead.filter(isWrongType).map(keyOf));
  return validate(withDates(frontMatter, (key) => refusesText.has(key) && !refusesDate.has(key)));
}

/** Zod, ArkType and Valibot each report a wrong type in a different way. */
function isWrongType({ code, kind }: Issue): boolean {
  return code === "invalid_type" || code === "domain" || kind === "schema";
}

function withDates(value: unknown, isChosen: (key: string) => boolean, path: string[] = []): unknown {
  const inside = (item: unknown, key: string | number): unknown =>
    withDates(item, isChosen, [...path, String(key)]);
  if (Array.isArray(value)) return value.map(inside);
  if (isRecord(value))
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, inside(item, key)]));
  const parsed = typeof value === "string" && isChosen(path.join(".")) ? parseDate(value, "UTC") : undefined;
  return parsed && "date" in parsed ? parsed.date : value;
}
