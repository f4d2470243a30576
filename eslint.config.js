import js from "@eslint/js"
import { defineConfig } from "eslint/config"
import globals from "globals"
import typescript from "typescript-eslint"

/** Imports run one way, from the later layers to the earlier. */
const layers = [
  ["parser"],
  ["syntax"],
  ["semantics"],
  ["language", "report"],
  ["ui"],
  ["lint", "typed-completion", "theme", "html"],
  ["analysis"],
  ["playground"],
]

function importsOnlyFromBelow(folders, later) {
  if (!later.length) return []
  const patterns = [{ regex: `^(\\.\\./)+(${later.join("|")})(/|$)` }]
  return {
    files: folders.map(folder => `src/${folder}/**`),
    rules: { "no-restricted-imports": ["error", { patterns }] },
  }
}

export default defineConfig(
  { ignores: ["dist", "generated", "site"] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    // Prettier leaves long comments and strings as they are.
    rules: { eqeqeq: "error", "max-len": ["error", { code: 120 }] },
  },
  {
    files: ["{src,scripts,demo}/**/*.ts"],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  layers.flatMap((folders, index) => importsOnlyFromBelow(folders, layers.slice(index + 1).flat())),
)
