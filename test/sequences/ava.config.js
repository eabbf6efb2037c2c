import usual from "../../ava.config.js";

/** Tests that build a site again and again. They take too long for `npm test`. */
export default { ...usual, files: ["test/sequences/*.test.ts"] };
