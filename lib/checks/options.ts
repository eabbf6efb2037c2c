import { inspect } from "node:util";
import type { z } from "zod";
import { FILTERS } from "../filters/table.ts";
import { GENERATORS } from "../generators/index.ts";
import { NOTICE_KINDS } from "../notices.ts";
import {
  languagesOf,
  OPTION_NAMES,
  optionsSchema,
  PERMALINK_TOKENS,
  type AlmanacOptions,
  type Options,
} from "../options.ts";
import { error, ProblemError, type Problem } from "../problems.ts";
import { isRecord } from "../source/values.ts";
import { languageKey } from "../text/languages.ts";
import { didYouMean } from "../text/nearest.ts";

const TYPE_NAMES: Record<string, string> = {
  string: "text",
  boolean: "true or false",
  array: "a list",
  object: "an object",
  record: "an object",
};

/**
 * Fills in the defaults, or throws one error that lists every problem. Names are checked only when the options are
 * complete.
 */
export function readOptions(given: unknown, { isComplete = true } = {}): Options {
  const result = optionsSchema.safeParse(given ?? {}, { reportInput: true, error: expectedType });
  const problems =
    result.error?.issues.flatMap(describeIssue) ??
    (result.data && isComplete ? unknownNames(result.data) : []);
  if (!result.success || problems.length > 0) throw new ProblemError(problems);
  return {
    ...result.data,
    lacksTimeZone: (given as AlmanacOptions | undefined)?.site?.timeZone === undefined,
  };
}

function expectedType(issue: z.core.$ZodRawIssue): string | undefined {
  return issue.code === "invalid_type" ? (TYPE_NAMES[issue.expected] ?? issue.expected) : undefined;
}

function describeIssue(issue: z.core.$ZodIssue): Problem[] {
  const path = issue.path.join(".");
  // An object was meant, so the fault is in one of its values.
  const inner =
    path === "pages" && issue.code === "invalid_union" && isRecord(issue.input) ? issue.errors.at(-1) : [];
  if (inner?.length)
    return inner.flatMap((it) => describeIssue({ ...it, path: [...issue.path, ...it.path] }));
  if (issue.code !== "unrecognized_keys") {
    const subject = path ? `option "${path}" is` : "options are";
    return [fault(`Almanac ${subject} ${show(issue.input)}, but must be ${issue.message}.`)];
  }
  return issue.keys.map((key) => {
    const home = Object.keys(OPTION_NAMES).find((parent) => OPTION_NAMES[parent]?.includes(key));
    const hint =
      home === undefined
        ? hintFor(key, OPTION_NAMES[path] ?? ["title", "url"])
        : ` Did you mean "${joinPath(home, key)}"?`;
    return unknownOption(joinPath(path, key), issue.input?.[key], hint);
  });
}

/** Checks names whose validity depends on other options. */
function unknownNames(options: Options): Problem[] {
  const problems: Problem[] = [];
  const pages = [...new Set(GENERATORS.flatMap(({ option }) => option ?? [])), ...options.taxonomies];
  for (const [name, value] of Object.entries(isRecord(options.pages) ? options.pages : {})) {
    if (!pages.includes(name)) problems.push(unknownOption(`pages.${name}`, value, hintFor(name, pages)));
  }

  if (options.layout && options.theme === false)
    problems.push(
      fault(
        'Almanac option "layout" is for generated pages, which "theme: false" turns off. Remove one of the two.',
      ),
    );

  if (options.from && options.theme === false)
    problems.push(
      fault('Almanac option "from" needs the theme, which "theme: false" turns off. Remove one of the two.'),
    );

  const languages = languagesOf(options);
  for (const key of ["title", "description", "menu"] as const) {
    const byLanguage = options.site[key];
    if (typeof byLanguage !== "object" || Array.isArray(byLanguage)) continue;
    for (const [code, value] of Object.entries<unknown>(byLanguage)) {
      if (languages.map(languageKey).includes(languageKey(code))) continue;
      problems.push(
        unknownOption(`site.${key}.${code}`, value, ` Add "${code}" to "languages", or remove it.`),
      );
    }
  }

  const lists: [string, string[], readonly string[]][] = [
    ["pages", Array.isArray(options.pages) ? options.pages : [], pages],
    ["silence", options.silence, NOTICE_KINDS],
    ["permalink", options.permalink?.match(/:[a-z]+/gi) ?? [], PERMALINK_TOKENS],
    [
      "overrideFilters",
      Array.isArray(options.overrideFilters) ? options.overrideFilters : [],
      Object.keys(FILTERS),
    ],
  ];
  for (const [option, used, valid] of lists) {
    for (const name of used.filter((name) => !valid.includes(name))) {
      problems.push(
        fault(`Almanac option "${option}" has an unknown name, "${name}".${hintFor(name, valid)}`),
      );
    }
  }
  return problems;
}

const fault = (message: string): Problem => error("option", {}, message);
const show = (value: unknown): string =>
  typeof value === "string" ? JSON.stringify(value) : inspect(value, { depth: 2, breakLength: Infinity });
const joinPath = (parent: string, key: string): string => (parent ? `${parent}.${key}` : key);
const hintFor = (name: string, valid: readonly string[]): string =>
  didYouMean(name, valid) || ` Use one of: ${valid.join(", ")}.`;
const unknownOption = (path: string, value: unknown, hint: string): Problem =>
  fault(`Almanac has no option "${path}" (set to ${show(value)}).${hint}`);
