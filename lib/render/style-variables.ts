import fs from "node:fs";
import path from "node:path";
import { memoize } from "../text/memoize.ts";
import type { Layer } from "./layers.ts";

/** An at-rule for dark mode or print, or a rule whose selector names dark mode. */
const OTHER_MODES = /@media[^{]*(?:dark|print)[^{]*\{(?:[^{}]|\{[^{}]*\})*\}|dark\b[^{};()]*\{[^{}]*\}/g;
const PIXELS_IN = { px: 1, rem: 16, em: 18, ch: 9 };
const USUAL_COLUMN = 624;

/** The theme's CSS variables as the site has set them, in light mode. Pictures are made before any browser reads them. */
const variablesOf = memoize((layers: Layer[]): Map<string, string> => {
  const sheets = ["assets/theme.css", "assets/custom.css"].flatMap((name) =>
    layers
      .filter(({ files }) => files.has(name))
      .map(({ folder }) => path.join(folder, name))
      .reverse(),
  );
  const css = sheets
    .map((file) => fs.readFileSync(file, "utf8"))
    .join("\n")
    .replace(/\/\*.*?\*\//gs, "")
    .replace(OTHER_MODES, "");
  const found = new Map<string, string>();
  for (const [, name = "", written = ""] of css.matchAll(/(--[\w-]+)\s*:\s*([^;{}!]+)/g)) {
    const value = written.replace(/var\((--[\w-]+)\)/g, (whole, other: string) => found.get(other) ?? whole);
    found.set(name, (/^light-dark\(((?:[^,(]|\([^)]*\))+),/.exec(value)?.[1] ?? value).trim());
  }
  return found;
});

export function colorsOf(layers: Layer[]): Record<string, string | undefined> {
  const variables = variablesOf(layers);
  return Object.fromEntries(
    ["accent", "background", "text"].map((name) => [name, variables.get(`--color-${name}`)]),
  );
}

/** The width of the text, in pixels. */
export function columnWidth(layers: Layer[]): number {
  const [, number, unit] = /^([\d.]+)(px|r?em|ch)$/.exec(variablesOf(layers).get("--measure") ?? "") ?? [];
  return unit ? Math.round(Number(number) * PIXELS_IN[unit as keyof typeof PIXELS_IN]) : USUAL_COLUMN;
}
