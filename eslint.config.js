import js from "@eslint/js"
import { defineConfig } from "eslint/config"
import compat from "eslint-plugin-compat"
import globals from "globals"
import typescript from "typescript-eslint"

/** As in the README. The build lowers syntax, and `lib` in tsconfig.json keeps out methods newer than these. */
const oldestBrowsers = ["chrome 100", "edge 100", "firefox 100", "safari 15.4", "ios_saf 15.4"]

// What eslint-plugin-compat does not see: a lookbehind in a pattern made from text, and some newer members.
const noLookbehind = {
  selector: ":matches(Literal[value=/\\(\\?<[=!]/], TemplateElement[value.raw=/\\(\\?<[=!]/])",
  message: "Safari has no lookbehind before 16.4.",
}
const newerMembers = [
  ...["any", "timeout"].map(property => ({ object: "AbortSignal", property })),
  ...["canParse", "parse"].map(property => ({ object: "URL", property })),
  ...["checkVisibility", "replaceSync", "showPopover"].map(property => ({ property })),
]

/** Imports run one way, from the later layers to the earlier. */
const layers = [
  ["util"],
  ["parser", "library-file"],
  ["syntax"],
  ["ast"],
  ["semantics"],
  ["language", "report"],
  ["editor"],
  ["format"],
  ["edits"],
  ["ui"],
  ["lint", "typed-completion", "theme", "html"],
  ["analysis"],
  ["headless", "playground", "libraries"],
  ["cli"],
]

const behindTheFace = {
  regex: "^(\\.\\./)+semantics/",
  message: "Import the resolver through its face, src/semantics/index.ts.",
}

function importsOnlyFromBelow(folders, later) {
  // An element knows its source, whose type lies above it.
  const upwards = { regex: `^(\\.\\./)+(${later.join("|")})(/|$)`, allowTypeImports: folders.includes("ast") }
  const patterns = later.length ? [upwards, behindTheFace] : [behindTheFace]
  return {
    files: folders.map(folder => `src/${folder}/**`),
    rules: { "no-restricted-imports": ["error", { patterns }] },
  }
}

const noRawChildren = {
  selector:
    "CallExpression:matches([callee.property.name='child'], [callee.property.name='all'][arguments.0.type='Literal'])",
  message: "Read syntax through the accessors of src/ast.",
}

export default defineConfig(
  { ignores: ["data", "dist", "generated", "site"] },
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
  {
    files: ["{src,demo/client}/**/*.ts"],
    ignores: ["src/cli/**"],
    extends: [compat.configs["flat/recommended"]],
    settings: { browsers: oldestBrowsers, lintAllEsApis: true, ignoreConditionalChecks: true },
    rules: { "no-restricted-syntax": ["error", noLookbehind], "no-restricted-properties": ["error", ...newerMembers] },
  },
  {
    files: ["src/**/*.ts"],
    ignores: ["src/ast/**"],
    rules: { "no-restricted-syntax": ["error", noLookbehind, noRawChildren] },
  },
  layers.flatMap((folders, index) => importsOnlyFromBelow(folders, layers.slice(index + 1).flat())),
)
