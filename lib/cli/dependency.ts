import path from "node:path";
import { relativePath } from "../output/files.ts";
import { PACKAGE_FOLDER } from "../package.ts";
import { originOf } from "./origin.ts";
import { ownManifest, shippedFiles } from "./own-package.ts";
import { tarball } from "./tarball.ts";

/** How a site depends on the running Almanac. */
export interface Dependency {
  name: string;
  spec: string;
  /** What the site must hold for that, by path from its folder. */
  files: Map<string, Buffer>;
}

/** `folder` is the site's real path, as npm follows a relative path from there. */
export function dependencyFor(folder: string): Dependency {
  const { name, version } = ownManifest();
  const origin = originOf(PACKAGE_FOLDER);
  if (origin) {
    const spec = "spec" in origin ? origin.spec : `file:${relativePath(folder, origin.path)}`;
    return { name, spec, files: new Map() };
  }
  const packed = path.posix.join("vendor", `${name}-${version}.tgz`);
  return { name, spec: `file:${packed}`, files: new Map([[packed, tarball(shippedFiles(PACKAGE_FOLDER))]]) };
}
