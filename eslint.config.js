import js from "@eslint/js"
import { defineConfig } from "eslint/config"
import globals from "globals"
import typescript from "typescript-eslint"

export default defineConfig(
  { ignores: ["dist", "generated", "site"] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: { eqeqeq: "error" },
  },
  {
    files: ["{src,scripts,demo}/**/*.ts"],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  // Imports run one way: parser <- language <- lint, stdlib, theme, html <- playground
  ...Object.entries({
    parser: "language|lint|stdlib|theme|html|playground",
    language: "lint|stdlib|theme|html|playground",
    "{lint,stdlib,theme,html}": "playground",
  }).map(([folder, later]) => ({
    files: [`src/${folder}/**`],
    rules: { "no-restricted-imports": ["error", { patterns: [{ regex: `^(\\.\\./)+(${later})/|^\\.\\./(${later.replace("language|", "")})$` }] }] },
  })),
)
