import type { ThemeRegistration } from "@shikijs/core";

/**
 * A light and a dark theme combined, so that code is tokenized once. Each colour is only the index of a light and
 * dark pair.
 */
export interface Palette {
  theme: ThemeRegistration;
  /** The arguments of `light-dark()`, for each colour but that of plain text. */
  pairs: Map<string, string>;
}

export async function loadPalette(): Promise<Palette> {
  const [{ default: light }, { default: dark }] = await Promise.all([
    import("@shikijs/themes/github-light-high-contrast"),
    import("@shikijs/themes/github-dark-default"),
  ]);
  const numbers = new Map<string, string>();
  function numberOf(...colours: (string | undefined)[]): string {
    const pair = colours.join().toLowerCase();
    if (!numbers.has(pair)) numbers.set(pair, `#${String(numbers.size).padStart(6, "0")}`);
    return numbers.get(pair)!;
  }

  const plain = numberOf(light.colors?.["editor.foreground"], dark.colors?.["editor.foreground"]);
  const inDark = new Map(
    dark.tokenColors?.map(({ scope, settings }) => [String(scope), settings.foreground]),
  );
  const tokenColors = (light.tokenColors ?? []).flatMap(({ scope, settings: { foreground } }) => {
    const other = inDark.get(String(scope));
    return foreground && other ? [{ scope, settings: { foreground: numberOf(foreground, other) } }] : [];
  });
  return {
    theme: { name: "almanac", fg: plain, bg: plain, tokenColors },
    pairs: new Map([...numbers].slice(1).map(([pair, number]) => [number, pair])),
  };
}
