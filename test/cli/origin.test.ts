import path from "node:path";
import test from "ava";
import { isFromRegistry } from "../../lib/cli/origin.ts";
import { createSite } from "../support/site.ts";

const NAME = "eleventy-plugin-almanac";
const INSTALLED = `node_modules/${NAME}`;
const GIT = "git+https://example.com/almanac.git";

function isFromRegistryIn(t, { declared, resolved, folder = INSTALLED }) {
  const site = createSite(t, {});
  site.write({
    "project/package.json": JSON.stringify({ devDependencies: { [NAME]: declared } }),
    [`project/${folder}/package.json`]: JSON.stringify({ name: NAME, version: "1.2.3" }),
    "project/node_modules/.package-lock.json": resolved
      ? JSON.stringify({ packages: { [folder]: { resolved } } })
      : null,
  });
  return isFromRegistry(path.join(site.dir, "project", folder));
}

for (const [name, install, expected] of [
  ["a registry", { resolved: `https://example.com/${NAME}/-/${NAME}-1.2.3.tgz` }, true],
  ["a registry, with no record", { declared: "latest" }, true],
  ["a registry, in pnpm's store", { declared: "^1.0.0", folder: `node_modules/.pnpm/a/${INSTALLED}` }, true],
  ["a tarball", { resolved: "file:../my packs/a.tgz" }, false],
  ["a tarball's bare name", { declared: "a.tgz" }, false],
  ["a tarball, against the manifest", { declared: "^1.0.0", resolved: "file:../a.tgz" }, false],
  ["a tarball on the web", { resolved: "https://example.com/a.tgz" }, false],
  ["the folder above", { declared: ".." }, false],
  ["a git branch", { declared: `${GIT}#next`, resolved: `${GIT}#0123abc` }, false],
  ["a git shorthand", { declared: "me/almanac" }, false],
  ["a workspace", { declared: "workspace:*" }, false],
  ["a global install", {}, false],
  ["an unpacked folder", { declared: "^1.0.0", folder: "unpacked" }, false],
]) {
  test(`whether a registry is the origin of ${name}`, (t) => {
    t.is(isFromRegistryIn(t, install), expected);
  });
}
