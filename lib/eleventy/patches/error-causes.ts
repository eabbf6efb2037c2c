import { internal } from "../internals/require.ts";

/** Eleventy 4 wraps an error in pagination or computed data, and then prints only the wrapper. This links the two. */
export function showErrorCauses(prototype: object): void {
  const usual = internal<(...args: unknown[]) => Promise<void>>(prototype, "initDependencyMap");
  function initDependencyMap(this: object, ...args: unknown[]): Promise<void> {
    return usual.apply(this, args).catch((thrown: Error & { originalError?: unknown }) => {
      if (thrown.cause) thrown.originalError ??= thrown.cause;
      throw thrown;
    });
  }
  Object.assign(prototype, { initDependencyMap });
}
