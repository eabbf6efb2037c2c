import usual from "../../ava.config.js";

/** The tests that run real builds, which CI repeats on each version of Node and Eleventy. */
export default {
  ...usual,
  files: ["test/{sequences,sites,released}/*.test.ts", "test/eleventy/patches.test.ts"],
};
