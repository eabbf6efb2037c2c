import { error, type Problem } from "../problems.ts";

const MEGABYTE = 1024 * 1024;

export const MAX_SOURCE_BYTES = 10 * MEGABYTE;
export const MAX_FRONT_MATTER_BYTES = MEGABYTE;
export const MAX_NESTING = 100;

export function tooLarge(file: string, size: number): Problem {
  // Rounded up, so that a file just over the limit does not seem to meet it.
  const megabytes = Math.ceil((size / MEGABYTE) * 10) / 10;
  return error(
    "limit",
    { file },
    `the file is ${megabytes} MB, over the limit of 10 MB. Split it into pages.`,
  );
}

export function frontMatterTooLarge(file: string): Problem {
  const message =
    "front matter is over the limit of 1 MB, with aliases expanded. Move the data to a data file.";
  return error("limit", { file, line: 1 }, message);
}

export function nestedTooDeep(file: string): Problem {
  const message = `front matter is nested deeper than the limit of ${MAX_NESTING} levels. Flatten it.`;
  return error("limit", { file, line: 1 }, message);
}

function containsItself(file: string): Problem {
  const message =
    "front matter has an alias inside its own anchor, so its nesting never ends. Remove the alias.";
  return error("limit", { file, line: 1 }, message);
}

/** Every step counts against the size limit, so the walk is short however far aliases would expand. */
export function checkData(data: unknown, file: string): Problem | undefined {
  const ancestors: object[] = [];
  let remaining = MAX_FRONT_MATTER_BYTES;

  function visit(value: unknown): Problem | undefined {
    remaining -= typeof value === "string" ? Buffer.byteLength(value) + 1 : 1;
    if (remaining < 0) return frontMatterTooLarge(file);
    if (typeof value !== "object" || value === null) return undefined;
    if (ArrayBuffer.isView(value)) {
      remaining -= value.byteLength;
      return remaining < 0 ? frontMatterTooLarge(file) : undefined;
    }
    if (ancestors.includes(value)) return containsItself(file);
    if (ancestors.length > MAX_NESTING) return nestedTooDeep(file);

    ancestors.push(value);
    const children: unknown[] = Array.isArray(value) ? value : Object.entries(value).flat();
    for (const child of children) {
      const problem = visit(child);
      if (problem) return problem;
    }
    ancestors.pop();
    return undefined;
  }

  return visit(data);
}
