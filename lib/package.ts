import path from "node:path";
import { fileURLToPath } from "node:url";

const OWN_FILE = fileURLToPath(import.meta.url);

/** `lib/` while Almanac itself is developed, and `dist/` once it is built. */
export const CODE_FOLDER = path.dirname(OWN_FILE);
export const PACKAGE_FOLDER = path.dirname(CODE_FOLDER);
export const IS_BUILT = OWN_FILE.endsWith(".js");
