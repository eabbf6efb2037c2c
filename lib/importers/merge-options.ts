import { optionsSchema, type AlmanacOptions } from "../options.ts";
import { warning, type Problem } from "../problems.ts";
import { isRecord } from "../source/values.ts";

/** The site's own options on top of imported ones. An imported value that Almanac cannot take is left out. */
export function mergeOptions(
  imported: AlmanacOptions,
  own: AlmanacOptions,
  configFile: string | undefined,
): { merged: AlmanacOptions; problems: Problem[] } {
  const valid: Record<string, unknown> = { ...imported, site: { ...imported.site } };
  const issues = optionsSchema.safeParse(valid).error?.issues ?? [];
  const problems = issues.flatMap(({ path: [outer = "", inner = ""], message }) => {
    const [holder, ownHolder, key] = outer === "site" ? [valid.site, own.site, inner] : [valid, own, outer];
    const value: unknown = Reflect.get(holder as object, key);
    Reflect.deleteProperty(holder as object, key);
    if (value === undefined || Reflect.has(ownHolder ?? {}, key)) return [];
    const name = outer === "site" ? `site.${String(key)}` : String(key);
    const text = `${JSON.stringify(value)} is left out, as Almanac needs ${message}. Set the option "${name}".`;
    return [warning("config", { file: configFile }, text)];
  });

  const merged = { ...valid, ...defined(own) };
  for (const key of ["site", "markdown", "pages"] as const) {
    const [theirs, ours] = [valid[key], own[key]];
    if (isRecord(theirs) && isRecord(ours)) merged[key] = { ...theirs, ...defined(ours) };
  }
  return { merged, problems };
}

function defined(values: object): Record<string, unknown> {
  return Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined));
}
