import { PACKAGE_FOLDER } from "../package.ts";
import { isFromRegistry } from "./origin.ts";
import { ownManifest, packageFiles } from "./own-package.ts";
import { tarball } from "./tarball.ts";

/** How a site depends on the running Almanac. */
export interface Dependency {
  name: string;
  spec: string;
  /** What the site must hold for that, by path from its folder. */
  files: Map<string, Buffer>;
}

/** A hosting service has no access to local folders or git credentials, so the site includes its own copy. */
export function ownDependency(): Dependency {
  const { name, version } = ownManifest();
  if (isFromRegistry(PACKAGE_FOLDER)) return { name, spec: `^${version}`, files: new Map() };
  const packed = `vendor/${name}-${version}.tgz`;
  return { name, spec: `file:${packed}`, files: new Map([[packed, tarball(packageFiles(PACKAGE_FOLDER))]]) };
}
