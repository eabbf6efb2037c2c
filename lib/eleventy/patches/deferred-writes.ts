import { internal } from "../internals/require.ts";

type Method = (this: { templateConfig: object }, ...args: unknown[]) => unknown;

/** Shared by every copy of Almanac in the process, as only the first applies the patch. */
const DEFERS_WRITES = Symbol.for("almanac.defersWrites");

/** From now on, the instance of Eleventy with this config writes no page. Almanac does, once the build has succeeded. */
export function deferWritesOf(templateConfig: object): void {
  Object.assign(templateConfig, { [DEFERS_WRITES]: true });
}

/** Eleventy writes each page as soon as it is rendered, so a build that fails would leave a mix of old and new. */
export function allowDeferredWrites(prototype: object): void {
  const names = ["createDirectoryForFileSync", "writeFileSync"];
  const patched = names.map((name): [string, Method] => {
    const usual = internal<Method>(prototype, name);
    return [
      name,
      function (...args) {
        return DEFERS_WRITES in this.templateConfig ? undefined : usual.apply(this, args);
      },
    ];
  });
  Object.assign(prototype, Object.fromEntries(patched));
}
