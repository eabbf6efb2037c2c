import { textWithoutComments } from "../html/comments.ts";
import type { Problem } from "../problems.ts";
import { decodeEntities } from "../text/entities.ts";
import { readAddresses } from "./addresses.ts";
import { readAuthors } from "./authors.ts";
import { readCanonical } from "./canonical.ts";
import { readCover, readShareImage } from "./cover.ts";
import { readDates } from "./dates.ts";
import { FieldReader } from "./field-reader.ts";
import { readFlags } from "./flags.ts";
import { readMath } from "./math.ts";
import { readPin } from "./pinned.ts";
import { withSafeUrls } from "./safe-urls.ts";
import { SPELLINGS } from "./spellings.ts";
import { readTerms } from "./terms.ts";
import { Title, titleFromValue } from "./title.ts";
import type { Fields, Source } from "./types.ts";
import { describe, isBlank, textOf } from "./values.ts";
import { checkExportedAddress } from "./wordpress.ts";

export interface FieldsInput {
  source: Source;
  /** What the page has from data files or computed values. */
  inherited: Record<string, unknown>;
  /** From the input folder. */
  path: string;
  url?: string;
}

export interface FieldsSettings {
  timeZone: string;
  /** A time is shown at the offset that it was written with. */
  keepsOffsets?: boolean;
  taxonomies: readonly string[];
  /** Even those that have the name of one of Eleventy's collections. */
  keepsAllTerms?: boolean;
  /** Leaves out URLs that could run a script. */
  sanitize?: boolean;
}

type TextField = "title" | "slug" | "description" | "summary" | "lang" | "translationKey" | "guid";

function readText(data: FieldReader, field: TextField): string | undefined {
  for (const found of data.all(SPELLINGS[field])) {
    const { own } = found;
    // WordPress exports each custom field as a list.
    const isWrapped =
      (field === "description" || field === "summary") &&
      Array.isArray(found.value) &&
      found.value.length === 1;
    const value: unknown = isWrapped ? (found.value as unknown[])[0] : found.value;
    if (isBlank(value)) continue;
    // `excerpt: false` is a theme's switch, but a page may be called "true".
    if (typeof value === "boolean" && !(own && (field === "title" || field === "slug"))) continue;
    const text = field === "summary" && typeof value === "string" ? value.trim() : textOf(value);
    if (text !== undefined) return text;
    if (own)
      data.report(
        "warning",
        "field",
        found,
        `is ${describe(value)}, so it is left out. Write it as text, in quotes.`,
      );
  }
  return undefined;
}

function readTitle(data: FieldReader): Pick<Fields, "title" | "titleHtml" | "titleName"> {
  const heading = data.own(SPELLINGS.title)[0]?.value;
  const title = heading instanceof Title ? heading : titleFromValue(readText(data, "title") ?? "");
  if (title.text === "")
    return { title: undefined, titleHtml: undefined, titleName: title.name || undefined };
  return { title: title.text, titleHtml: title.html, titleName: title.name };
}

function readOrder(data: FieldReader): number | undefined {
  for (const found of data.all(SPELLINGS.order)) {
    const order = Number(textOf(found.value));
    if (Number.isFinite(order)) return order;
    if (found.own)
      data.report(
        "warning",
        "field",
        found,
        `is ${describe(found.value)}, so it is left out. Write a number.`,
      );
  }
  return undefined;
}

/** A name with another ending, such as Zola's `page.html`, is a file of some other generator's theme. */
function readTemplate(data: FieldReader): string | undefined {
  return data
    .all(SPELLINGS.template)
    .map(({ value }) => (typeof value === "string" ? value.trim().replace(/\.njk$/, "") : ""))
    .find((name) => name !== "" && !/\.[a-z]+$/i.test(name));
}

export function readFields(
  { source, inherited, path, url }: FieldsInput,
  { timeZone, keepsOffsets, taxonomies, keepsAllTerms, sanitize }: FieldsSettings,
): { fields: Fields; problems: Problem[] } {
  const data = new FieldReader(source, inherited);
  const addresses = readAddresses(data, url ?? path);
  const permalink = data.all(["permalink"])[0]?.value;
  const places = [path, url, addresses.url, permalink].filter((place) => typeof place === "string");
  checkExportedAddress(data, path);
  const description = readText(data, "description");
  const authors = readAuthors(data);
  const title = readTitle(data);
  const fields: Fields = {
    slug: readText(data, "slug"),
    description: (description && decodeEntities(textWithoutComments(description)).trim()) || undefined,
    summary: readText(data, "summary"),
    lang: readText(data, "lang"),
    translationKey: readText(data, "translationKey"),
    guid: readText(data, "guid"),
    canonical: readCanonical(data),
    order: readOrder(data),
    template: readTemplate(data),
    pin: readPin(data),
    authors,
    cover: readCover(data),
    shareImage: readShareImage(data),
    math: readMath(data),
    ...title,
    ...readDates(data, places, timeZone, keepsOffsets),
    ...readFlags(data),
    ...readTerms(data, taxonomies, authors, keepsAllTerms),
    ...addresses,
  };
  return { fields: sanitize ? withSafeUrls(fields) : fields, problems: data.problems };
}
