import usual from "../../ava.config.js";

/** The site tests alone. They run the compiled package, so they need no loader for TypeScript. */
export default { ...usual, files: ["test/sites/*.test.js"], nodeArguments: [] };
