import path from "node:path";
import test from "ava";
import { originOf } from "../../lib/cli/origin.ts";
import { createSite } from "../support/site.ts";

const NAME = "eleventy-plugin-almanac";
const INSTALLED = `node_modules/${NAME}`;
const GIT = "git+https://example.com/almanac.git";

/** `ROOT` in a value stands for the temporary folder. */
function originIn(t, { declared, resolved, folder = INSTALLED }) {
  const site = createSite(t, {});
  const json = (value) => JSON.stringify(value).replaceAll("ROOT", site.dir);
  site.write({
    "my packs/a.tgz": "",
    "clone/lib/index.ts": "",
    "project/package.json": json({ devDependencies: { [NAME]: declared } }),
    [`project/${folder}/package.json`]: json({ name: NAME, version: "1.2.3" }),
    "project/node_modules/.package-lock.json": resolved
      ? json({ packages: { [folder]: { resolved } } })
      : null,
  });
  const origin = originOf(path.join(site.dir, "project", folder));
  return origin && JSON.parse(JSON.stringify(origin).replaceAll(site.dir, "ROOT"));
}

for (const [name, install, expected] of [
  ["a tarball", { resolved: "file:../my packs/a.tgz" }, { path: "ROOT/my packs/a.tgz" }],
  ["a tarball's URL", { declared: "file://ROOT/my%20packs/a.tgz" }, { path: "ROOT/my packs/a.tgz" }],
  ["a bare path", { declared: "../my packs/a.tgz" }, { path: "ROOT/my packs/a.tgz" }],
  ["a tarball that is gone", { resolved: "file:../gone.tgz" }, undefined],
  ["a tarball, against the manifest", { declared: "^1.0.0", resolved: "file:../gone.tgz" }, undefined],
  ["a copied checkout", { resolved: "file:../clone" }, { path: "ROOT/clone" }],
  ["a folder with no source", { resolved: "file:../my packs" }, undefined],
  ["a git branch", { declared: `${GIT}#next`, resolved: `${GIT}#0123abc` }, { spec: `${GIT}#next` }],
  ["a git commit", { resolved: `${GIT}#0123abc` }, { spec: `${GIT}#0123abc` }],
  [
    "a git shorthand",
    { declared: "me/almanac", resolved: "git+ssh://git@example.com/a.git" },
    { spec: "me/almanac" },
  ],
  ["a local git URL", { declared: "git+file://ROOT/clone#main" }, { spec: "git+file://ROOT/clone#main" }],
  ["a local git URL that is gone", { declared: "git+file://ROOT/gone" }, undefined],
  ["a tarball on the web", { resolved: "https://example.com/a.tgz" }, { spec: "https://example.com/a.tgz" }],
  ["a registry", { resolved: `https://example.com/${NAME}/-/${NAME}-1.2.3.tgz` }, { spec: "^1.2.3" }],
  ["a registry, with no record", { declared: "latest" }, { spec: "^1.2.3" }],
  ["pnpm's store", { declared: GIT, folder: `node_modules/.pnpm/a/${INSTALLED}` }, { spec: GIT }],
  ["a workspace", { declared: "workspace:*" }, undefined],
  ["a global install", {}, undefined],
  ["an unpacked folder", { declared: GIT, folder: "unpacked" }, undefined],
]) {
  test(`the origin of ${name}`, (t) => {
    t.deepEqual(originIn(t, install), expected);
  });
}
