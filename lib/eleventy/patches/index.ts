import { importClass } from "../internals/classes.ts";
import { textsIn, type TextOf } from "../internals/input-cache.ts";

/**
 * A change to one of Eleventy's classes, for the whole process. It saves time or fixes a bug, and changes no correct
 * output.
 */
export interface Patch {
  /** From Eleventy's `src/`, or one of its packages. */
  file: string;
  exported: string;
  apply: (prototype: object) => void;
}

const PATCHED = Symbol.for("almanac.patched");

/** With a release of Eleventy that lacks what a patch needs, the patch is skipped. */
export async function applyPatches({ patches }: { patches: readonly Patch[] }): Promise<void> {
  await Promise.allSettled(
    patches.map(async ({ file, exported, apply }) => {
      const { prototype } = await importClass(file, exported);
      if (PATCHED in prototype) return;
      apply(prototype);
      Object.defineProperty(prototype, PATCHED, {});
    }),
  );
}

/** Eleventy keeps each file that it reads, which spares Almanac reading it again. */
export function openInputCache(): Promise<TextOf | undefined> {
  return importClass("TemplateContent.js", "default")
    .then(textsIn)
    .catch(() => undefined);
}
