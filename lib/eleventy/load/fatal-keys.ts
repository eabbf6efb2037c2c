import { isRecord } from "../../source/values.ts";
import type { Data } from "../types.ts";

/** Eleventy sets these itself. */
export const RESERVED_KEYS = ["content", "collections", "page", "pkg", "eleventy"];

const PAGE_FIELDS =
  /^(?:date|inputPath|fileSlug|filePathStem|outputFileExtension|templateSyntax|url|outputPath)$/;
const PAGINATION_FIELDS =
  /^(?:data|size|alias|before|filter|resolve|reverse|addAllPagesToCollections|generatePageOnEmptyData)$/;

const hasKey = (value: Data, name: RegExp): boolean => Object.keys(value).some((key) => name.test(key));

function isReserved(key: string, value: unknown): boolean {
  if (key === "page") return !isRecord(value) || hasKey(value, PAGE_FIELDS);
  // Only a merge into one of these frozen objects fails.
  return key === "pkg" || key === "eleventy" ? isRecord(value) : true;
}

/** Other generators use the word too, as in Jekyll's `pagination: { enabled: true }`. */
function isForeignPagination(value: unknown): boolean {
  return !isRecord(value) || !hasKey(value, PAGINATION_FIELDS);
}

/** The keys of some front matter at which Eleventy would stop. */
export function fatalKeys(data: Data, freezesReservedData: boolean): string[] {
  const reserved = freezesReservedData
    ? RESERVED_KEYS.filter((key) => Object.hasOwn(data, key) && isReserved(key, data[key]))
    : [];
  return "pagination" in data && isForeignPagination(data.pagination)
    ? [...reserved, "pagination"]
    : reserved;
}

/** Eleventy's merge would copy what is under this key onto every object in the process. */
export function dropProtoKeys(value: unknown): void {
  if (typeof value !== "object" || value === null || ArrayBuffer.isView(value)) return;
  if (Object.hasOwn(value, "__proto__")) Reflect.deleteProperty(value, "__proto__");
  for (const child of Object.values(value)) dropProtoKeys(child);
}
