import { referencesIn } from "../html/references.ts";
import type { Options } from "../options.ts";
import { hasPreviewMark, withPreviewMark } from "../output/marks.ts";
import { policyFor } from "../pipeline/publication.ts";
import { decodeUrl, fileOf } from "../text/urls.ts";
import type { EleventyHost } from "./host.ts";
import type { TemplateData } from "./types.ts";

export function mayBePreview(options: Options): boolean {
  const { drafts, future } = policyFor(
    options,
    process.env.ELEVENTY_RUN_MODE !== "build",
    process.env,
    new Date(),
  );
  return drafts || future;
}

/**
 * A preview contains pages of the site's own that production may not write: drafts, and paginated lists of drafts.
 * They get a mark, so that a later build can recognize them if the record of the output is lost.
 */
export function markPreview(
  { build, registry }: EleventyHost,
  { url, inputPath }: TemplateData["page"],
  content: unknown,
): unknown {
  const template = build.isReady && build.site.previewUrls.size > 0 ? registry.get(inputPath) : undefined;
  if (!template || !url || typeof content !== "string" || hasPreviewMark(content, fileOf(url)))
    return content;

  const leadsToDraft = (link: { url: string }): boolean =>
    build.site.previewUrls.has(decodeUrl(link.url).replace(build.resolver.pathPrefix, "/"));
  const showsDraft =
    template.loaded.page.holdReason ||
    ("pagination" in template.data && referencesIn(content).some(leadsToDraft));
  return showsDraft ? withPreviewMark(content, fileOf(url)) : content;
}
