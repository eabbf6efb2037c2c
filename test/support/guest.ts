import { config, createSite } from "./site.ts";

/**
 * Builds a site without Almanac and with it, and checks that each of its files keeps its bytes.
 * `themed` are files that come with Almanac.
 * `makeConfig` gives the config's files for some options, which are `null` for a build without Almanac.
 */
export async function buildAsGuest(
  t,
  files,
  { options = {}, args, makeConfig, except = [], themed = {}, ...settings } = {},
) {
  const [host, guest] = [null, options].map((options) => {
    const site = createSite(t, { ...files, "eleventy.config.js": config({ ...settings, options }) });
    site.write(makeConfig?.(options) ?? {});
    return site;
  });
  guest.write(themed);
  await host.build(args);
  guest.log = await guest.build(args);

  const [before, after] = [host.files(), guest.files()];
  t.true(Object.keys(before).length > 0);
  for (const name of Object.keys(before).filter((name) => !except.includes(name))) {
    t.is(after[name], before[name], name);
  }
  guest.added = Object.keys(after).filter((name) => !(name in before));
  return guest;
}
