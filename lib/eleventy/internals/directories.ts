import path from "node:path";
import { internal } from "./require.ts";

/**
 * Eleventy takes every layout's path to be relative to the site's layouts folder. On Windows, no relative path leads
 * to another drive. This lets a layout inside `folder`, which has forward slashes, be named by its full path.
 */
export function allowLayoutsIn(templateConfig: object, folder: string): void {
  const directories = internal<object>(templateConfig, "directories");
  const usual = internal<(file: string) => string>(Object.getPrototypeOf(directories), "getLayoutPath");
  const getLayoutPath = (file: string): string =>
    path.posix.dirname(file) === folder ? file : usual.call(directories, file);
  Object.assign(directories, { getLayoutPath });
}

/** With an input folder such as `src/../src`, Eleventy takes every virtual template to be outside it, and skips it. */
export function admitVirtualTemplate(templateConfig: object, isOurs: (file: string) => boolean): void {
  const directories = internal<object>(templateConfig, "directories");
  const usual = internal<(file: string) => boolean>(Object.getPrototypeOf(directories), "isTemplateFile");
  Object.assign(directories, {
    isTemplateFile: (file: string) => isOurs(file) || usual.call(directories, file),
  });
}
