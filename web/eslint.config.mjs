import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  // These scripts share one scope, and TypeScript checks the names in them.
  { files: ["*.js"], languageOptions: { sourceType: "script" }, rules: { "no-undef": "off" } },
  { files: ["**/*.mjs"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { rules: { "no-restricted-properties": ["error", { property: "innerHTML" }, { property: "insertAdjacentHTML" }] } },
];
