import type { EleventyConfig } from "../types.ts";

// Eleventy runs its id plugin only on a finished page, and together with every other HTML transform.

/** What comes before it differs between versions. */
const PLUGIN_NAME = "/id-attribute";

interface Processor {
  process(html: string, options: object): { html: string };
}

interface HtmlTransformer {
  plugins?: { html?: { name?: string }[] };
  constructor: { _getPosthtmlInstance?: (callbacks: [], plugins: object[], context: object) => Processor };
}

/** Runs the site's IdAttributePlugin alone, with its options. Undefined on a site that lacks it. */
export function idAttributePlugin(
  config: EleventyConfig,
): ((html: string, page: object) => string) | undefined {
  const { htmlTransformer } = config as { htmlTransformer?: HtmlTransformer };
  const plugins = htmlTransformer?.plugins?.html?.filter(({ name }) => name?.endsWith(PLUGIN_NAME)) ?? [];
  const processorFor = htmlTransformer?.constructor._getPosthtmlInstance;
  if (plugins.length === 0 || !processorFor) return undefined;
  return (html, page) => {
    try {
      return processorFor([], plugins, { ...page, page }).process(html, { sync: true }).html;
    } catch {
      // Eleventy reports the same fault when it comes to the page.
      return html;
    }
  };
}
