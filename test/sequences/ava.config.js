import usual from "../../ava.config.js";

/** Seeded sequences of edits and real builds. They take too long for `npm test`. */
export default { ...usual, files: ["test/sequences/*.test.ts"] };
