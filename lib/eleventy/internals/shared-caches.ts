import { importEleventy } from "./classes.ts";
import { internal } from "./require.ts";

/**
 * Eleventy keeps layouts and compiled templates for the whole process. Those of an earlier instance would render
 * through that instance's Almanac, with its pages.
 */
export async function clearSharedCaches(load: typeof importEleventy = importEleventy): Promise<void> {
  const [layouts, templates] = await Promise.all([load("LayoutCache.js"), load("TemplateContent.js")]);
  internal<{ clear(): void }>(layouts, "default").clear();
  internal<Map<string, unknown>>(templates, "default._compileCache").clear();
}
