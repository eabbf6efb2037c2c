import type { CollectionItem } from "../types.ts";
import { internal } from "../internals/require.ts";

interface Template {
  hasTemplateRender: () => boolean;
  isFileRelevantToThisTemplate: (...args: unknown[]) => boolean;
}

/**
 * Under `--incremental`, Eleventy stops when it meets a template that it has not read and that is not the
 * changed file, as after a folder is renamed. Such a template needs to be rendered, which this says instead.
 */
export function admitNewTemplates(item: CollectionItem): void {
  const prototype = Object.getPrototypeOf(internal(item, "template")) as Template;
  internal(prototype, "hasTemplateRender");
  const usual = internal<Template["isFileRelevantToThisTemplate"]>(
    Object.getPrototypeOf(prototype),
    "isFileRelevantToThisTemplate",
  );
  prototype.isFileRelevantToThisTemplate = function (this: Template, ...args) {
    return !this.hasTemplateRender() || usual.apply(this, args);
  };
}
