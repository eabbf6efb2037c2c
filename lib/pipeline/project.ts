import type { Amendment } from "../markdown/parser.ts";
import type { Options } from "../options.ts";
import type { FileKey } from "../output/letter-case.ts";
import type { SiteFunctions } from "../render/nunjucks/site-calls.ts";

/** What a build needs to know about the site around it. Folders are full paths. */
export interface Project {
  options: Options;
  root: string;
  input: string;
  output: string;
  /** The site's layouts, data and output. */
  privateFolders: string[];
  /** With a slash at each end. */
  pathPrefix: string;
  /** Something later adds the prefix to every link in HTML. */
  prefixedLater: boolean;
  /** Something later looks for each image at its URL inside the input folder. */
  transformsImages: boolean;
  /** A server makes each resized picture when it is asked for, so a build makes none. */
  makesPicturesOnDemand: boolean;
  /** False if the result is only handed back, as for `almanac check`. A dry run shows only later. */
  mayWrite: boolean;
  isWatching: boolean;
  /** An edit may be taken into this build later, with no new build. */
  isIncremental: boolean;
  /** No build with this config has finished yet. */
  isFirstBuild: boolean;
  /** Why the build sees only some of the site's files, if so. It then cannot tell what is stale or missing. */
  partial?: string;
  /** The disk that holds the output takes `A` and `a` for one name. */
  isCaseIgnored: boolean;
  keyOf: FileKey;
  amendments: readonly Amendment[];
  siteFunctions: SiteFunctions;
}
