import { internal } from "../internals/require.ts";
import type { CollectionItem } from "../types.ts";

interface EleventyTemplate {
  hasTemplateRender: () => boolean;
  isFileRelevantToThisTemplate: (...args: unknown[]) => boolean;
}

/**
 * Under `--incremental`, Eleventy stops when it meets a template that it has not read and that is not the
 * changed file, as after a folder is renamed. Such a template needs to be rendered, which this says instead.
 */
export function admitNewTemplates(item: CollectionItem): void {
  const prototype = Object.getPrototypeOf(internal(item, "template")) as EleventyTemplate;
  internal(prototype, "hasTemplateRender");
  const usual = internal<EleventyTemplate["isFileRelevantToThisTemplate"]>(
    Object.getPrototypeOf(prototype),
    "isFileRelevantToThisTemplate",
  );
  prototype.isFileRelevantToThisTemplate = function (this: EleventyTemplate, ...args) {
    return !this.hasTemplateRender() || usual.apply(this, args);
  };
}
