import { internal } from "./require.ts";

/** Unlike `addTemplateFormats`, this sees the site's formats, and holds under `--formats` too. */
export function extendFormats(templateConfig: object, more: (formats: string[]) => string[]): void {
  const holder = internal<object>(templateConfig, "templateFormats");
  const usual = internal<() => string[]>(Object.getPrototypeOf(holder), "getTemplateFormats");
  const getTemplateFormats = (): string[] => {
    const formats = usual.call(holder);
    return [...new Set([...formats, ...more(formats)])];
  };
  Object.assign(holder, { getTemplateFormats });
}
