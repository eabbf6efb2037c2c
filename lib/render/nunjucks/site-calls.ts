import nunjucks from "nunjucks";
import { whenReady } from "../when-ready.ts";
import type { ThemeEnvironment } from "./environment.ts";
import { shortcodeFilter, shortcodeTag } from "./shortcodes.ts";

export type SiteFunction = (this: unknown, ...args: unknown[]) => unknown;

/** What a site has added to Eleventy that theme files may call. Any filter or shortcode may return a promise. */
export interface SiteFunctions {
  filters: Record<string, SiteFunction>;
  shortcodes: Record<string, SiteFunction>;
  pairedShortcodes: Record<string, SiteFunction>;
  globals: Record<string, unknown>;
}

const { SafeString } = nunjucks.runtime;

/** `thisOfCall` gives what a filter or shortcode gets as `this`, for the page that is calling it. */
export function addSiteFunctions(
  environment: ThemeEnvironment,
  { filters, shortcodes, pairedShortcodes, globals }: SiteFunctions,
  thisOfCall: () => object,
): void {
  const call = (run: SiteFunction, args: unknown[], convert: (result: unknown) => unknown): unknown =>
    whenReady(run.apply(thisOfCall(), args), convert);
  for (const [name, filter] of Object.entries(filters)) {
    environment.addSiteFilter(name, (...args) => call(filter, args, asOurs));
  }
  for (const [name, shortcode] of Object.entries({ ...shortcodes, ...pairedShortcodes })) {
    const isPaired = Object.hasOwn(pairedShortcodes, name);
    environment.nunjucks.addExtension(name, shortcodeTag(name, isPaired));
    environment.addSiteFilter(shortcodeFilter(name), (...args) =>
      // Eleventy gives a paired shortcode its body first.
      call(shortcode, isPaired ? [args.at(-1), ...args.slice(0, -1)] : args, asHtml),
    );
  }
  for (const [name, value] of Object.entries(globals)) environment.nunjucks.addGlobal(name, value);
}

/** Text that another copy of Nunjucks marked as safe must be marked again for this one. */
function asOurs(value: unknown): unknown {
  return value instanceof String && "val" in value ? new SafeString(String(value.val)) : value;
}

function asHtml(value: unknown): unknown {
  return new SafeString(String((value as string | undefined) ?? ""));
}
