import { policyFor } from "../pipeline/publication.ts";
import { referencesIn } from "../html/references.ts";
import { hasPreviewMark, withPreviewMark } from "../output/marks.ts";
import { decodeUrl, fileOf } from "../text/urls.ts";
import type { Session } from "./session.ts";
import type { PageData } from "./types.ts";

/**
 * A preview holds pages of the site's own that production may not write: drafts, and paginated lists of them.
 * They get the mark by which a later build knows them, should the record of the output be lost.
 */
export function markPreviews(session: Session): void {
  // Even a transform that does nothing costs time on each page.
  const { drafts, future } = policyFor(
    session.options,
    process.env.ELEVENTY_RUN_MODE !== "build",
    process.env,
    new Date(),
  );
  if (!drafts && !future) return;

  session.config.addTransform("almanac", function (this: Pick<PageData, "page">, content) {
    const { build, templates } = session.pass;
    const { url, inputPath } = this.page;
    const template = build.plan?.previewUrls.size ? templates.get(inputPath) : undefined;
    if (!template || !url || typeof content !== "string" || hasPreviewMark(content, fileOf(url)))
      return content;

    const isUnpublished = (link: { url: string }): boolean => {
      const inSite = decodeUrl(link.url).replace(build.resolver.pathPrefix, "/");
      return build.plan!.previewUrls.has(inSite);
    };
    const showsDraft =
      template.reading.page.holdReason ||
      ("pagination" in template.data && referencesIn(content).some(isUnpublished));
    return showsDraft ? withPreviewMark(content, fileOf(url)) : content;
  });
}
