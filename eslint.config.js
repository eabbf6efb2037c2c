import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

export default defineConfig(
  { ignores: ["dist/", "**/_site/", "**/.cache/"] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ["theme/**/*.js", "test/browser/**"], languageOptions: { globals: globals.browser } },
  {
    files: ["lib/**/*.ts"],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-module-boundary-types": "error",
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }],
    },
  },
  { files: ["*.ts", "test/**/*.ts"], extends: [typescript.configs.recommended] },
);
