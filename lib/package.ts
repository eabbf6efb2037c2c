import path from "node:path";
import { fileURLToPath } from "node:url";

/** `lib/` while Almanac itself is developed, and `dist/` once it is built. */
export const CODE_FOLDER = path.dirname(fileURLToPath(import.meta.url));
export const PACKAGE_FOLDER = path.dirname(CODE_FOLDER);
export const IS_BUILT = import.meta.url.endsWith(".js");
