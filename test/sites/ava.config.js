import usual from "../../ava.config.js";

/** The tests that run real builds, which CI repeats on Eleventy 4. */
export default {
  ...usual,
  files: ["test/{sequences,sites,released}/*.test.ts", "test/eleventy/patches.test.ts"],
};
