import { createSite } from "./site.ts";

/** A site that is built once for all of a file's tests. It has `log` and `code` by the time they run. */
export function sharedBuild(test, files, { args, mayFail, ...settings } = {}) {
  const site = {};
  test.before(async () => {
    Object.assign(site, createSite(undefined, files, settings));
    Object.assign(site, await site.tryBuild(args));
    if (site.code !== 0 && !mayFail) throw new Error(site.log);
  });
  test.after.always(() => site.write({ ".": null }));
  return site;
}
