// Installs the package as its users do. Needs the npm registry, git, a JDK and Guava.

import { execFileSync, spawnSync } from "node:child_process"
import fs from "node:fs"
import os from "node:os"
import path from "node:path"
import { pathToFileURL } from "node:url"
import { gzipSync } from "node:zlib"
import { afterAll, beforeAll, describe, expect, test } from "vitest"
import { floors, installedCopies, singleCopies } from "../support/floors"
import { requireGuava } from "../support/jars"
import { copyRepository, editManifest } from "../support/repository"
import { relativeLinksIn } from "./links"

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "kotlin-package-"))
afterAll(() => fs.rmSync(scratch, { recursive: true }))

const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, encoding: "utf8", stdio: "pipe" })

/** Packs `dist` as it is. The script `prepare` would build it again, while other tests read it. */
function pack() {
  const copy = path.join(scratch, "repository")
  copyRepository(copy, "dist")
  editManifest(copy, manifest => delete manifest.scripts.prepare)
  return path.join(copy, run(copy, "npm", "pack", "--silent").trim())
}

const tarball = pack()

/** The folder of a new app that has those dependencies, and has then installed the packages. */
function appWith(dependencies, ...packages) {
  const folder = fs.mkdtempSync(path.join(scratch, "app-"))
  fs.writeFileSync(path.join(folder, "package.json"), JSON.stringify({ dependencies }))
  run(folder, "npm", "install", "--no-audit", "--no-fund", ...packages)
  return folder
}

const installedIn = folder => path.join(folder, "node_modules/codemirror-lang-kotlin")

const exported = {
  "": ["keywordCompletionSource", "kotlin", "kotlinLanguage", "kotlinTags", "localCompletionSource", "parser"],
  "/lint": ["analyzeNumber", "kotlinDiagnostics", "kotlinLintPhrases", "kotlinLinter", "kotlinLiteralHover"],
  "/stdlib": ["kotlinStdlib"],
  "/analysis": [
    "KotlinWorkspace",
    "actionsKeymap",
    "analysisDiagnostics",
    "analysisKeymap",
    "closeReferencePanel",
    "fetchLibrary",
    "findReferences",
    "findReferencesKeymap",
    "jumpToDefinition",
    "jumpToDefinitionKeymap",
    "jumpToImplementation",
    "jumpToImplementationKeymap",
    "kotlinAnalysis",
    "kotlinAnalysisPhrases",
    "lazyLibrary",
    "nextReference",
    "nextSignature",
    "outline",
    "prevReference",
    "prevSignature",
    "renameKeymap",
    "renameSymbol",
    "showActions",
    "showHover",
    "showSignatureHelp",
    "signatureKeymap",
    "symbolAt",
  ],
  "/headless": ["analyzeKotlin"],
  "/libraries/jdk": ["jdk"],
  "/libraries/jdk-whole": ["jdk"],
  "/libraries/coroutines": ["coroutines"],
  "/libraries/kotlin-test": ["kotlinTest"],
  "/libraries/js": ["js"],
  "/libraries/wasm": ["wasm"],
  "/theme": ["kotlinDark", "kotlinLight"],
  "/html": ["highlightKotlin"],
  "/playground": ["default", "playground"],
}

const program = load => `(async () => {
  const modules = {}
  for (const name of ${JSON.stringify(Object.keys(exported))}) modules[name] = ${load}("codemirror-lang-kotlin" + name)
  const { EditorState } = ${load}("@codemirror/state")
  const extensions = [modules[""].kotlin(), modules["/stdlib"].kotlinStdlib(), modules["/theme"].kotlinDark]
  const state = EditorState.create({ doc: "val a = 1l", extensions })
  const { analysisDiagnostics, kotlinAnalysis } = modules["/analysis"]
  const mistyped = EditorState.create({ doc: "val a: Int = listOf(1)", extensions: [extensions, kotlinAnalysis()] })
  const libraries = [modules["/libraries/jdk"].jdk], doc = "val a = java.util.zip.CRC32().valeu"
  const withJdk = EditorState.create({ doc, extensions: [extensions, kotlinAnalysis({ libraries })] })
  console.log(JSON.stringify({
    jdk: analysisDiagnostics(withJdk, { wholeProgram: true }).map(found => doc.slice(found.from, found.to)),
    headless: modules["/headless"].analyzeKotlin(doc, { libraries, wholeProgram: true }).diagnostics().length,
    analysis: analysisDiagnostics(mistyped, { wholeProgram: true }).map(found => found.message),
    exported: Object.fromEntries(Object.entries(modules).map(([name, module]) => [name, Object.keys(module).sort()])),
    messages: modules["/lint"].kotlinDiagnostics(state).map(found => found.message),
    html: modules["/html"].highlightKotlin("3uL"),
  }))
})()`

const typeWithGuava = `
  const { EditorState } = require("@codemirror/state"), { kotlin } = require("codemirror-lang-kotlin")
  const { kotlinAnalysis, symbolAt } = require("codemirror-lang-kotlin/analysis")
  const libraries = [require("codemirror-lang-kotlin/libraries/jdk").jdk, require("./guava.json")]
  const doc = "val a = com.google.common.base.Splitter.on(',').split(readln()).map { it.length }"
  console.log(symbolAt(EditorState.create({ doc, extensions: [kotlin(), kotlinAnalysis({ libraries })] }), 4).type)`

const bundleWithWebpack = `
  const output = { cssFilename: "a.css" }
  const config = { mode: "production", entry: "./styled.js", experiments: { css: true }, output }
  require("webpack")(config, (error, stats) => console.log(error ?? stats.toString("errors-only")))`

function expectToWork(folder) {
  for (const load of ["await import", "require"]) {
    expect(JSON.parse(run(folder, "node", "-e", program(load)))).toEqual({
      exported,
      jdk: ["valeu"],
      headless: 1,
      analysis: [expect.stringMatching(/\bInt\b.*List<Int>/)],
      messages: ["The Long suffix is a capital 'L'"],
      html: '<span class="kt-number">3uL</span>',
    })
  }
  const files = ["CHANGELOG.md", "LICENSE", "README.md", "dist", "docs", "package.json"]
  expect(fs.readdirSync(installedIn(folder)).sort()).toEqual(files)

  fs.writeFileSync(path.join(folder, "Wrong.kt"), "val a: Int = listOf(1)")
  const args = ["--no", "codemirror-lang-kotlin", "check", "Wrong.kt"]
  const { status, stdout } = spawnSync("npx", args, { cwd: folder, encoding: "utf8" })
  expect([status, stdout]).toEqual([1, expect.stringMatching(/^Wrong.kt:1:14: /)])
}

// npm builds the last commit, and installs the tarball that this gives.
test("installed from a git URL, it works under import and require, and as a command", () => {
  expectToWork(appWith({}, `git+${pathToFileURL(process.cwd())}`))
})

describe("installed from a tarball", () => {
  let folder
  beforeAll(() => void (folder = appWith({ webpack: "^5.100.0" }, tarball)))

  test("it works under import and require, and as a command", () => expectToWork(folder))

  test("every relative link in its Markdown resolves", () => {
    const links = relativeLinksIn(installedIn(folder))
    expect(links.length).toBeGreaterThan(50)
    expect(links.filter(({ resolves }) => !resolves).map(({ place }) => place)).toEqual([])
  })

  test("webpack keeps the import of the stylesheet", () => {
    fs.writeFileSync(path.join(folder, "styled.js"), 'import "codemirror-lang-kotlin/highlight.css"')
    expect(run(folder, "node", "-e", bundleWithWebpack).trim()).toBe("")
    expect(fs.readFileSync(path.join(folder, "dist/a.css"), "utf8")).toContain(".kt-keyword")
  })

  test("the command asks for its peer, and then makes a library of a jar", () => {
    const out = path.join(folder, "guava.json")
    const args = ["--no", "codemirror-lang-kotlin", "library", requireGuava(), "--out", out]
    const { status, stderr } = spawnSync("npx", args, { cwd: folder, encoding: "utf8" })
    expect([status, fs.existsSync(out)]).toEqual([1, false])
    const [, advised] = /Install it with `npm (.*)`/.exec(stderr)
    run(folder, "npm", ...advised.split(" "))
    run(folder, "npx", ...args)
    expect(run(folder, "node", "-e", typeWithGuava).trim()).toBe("List<Int>")
  })

  test("Kotlin's KDoc comes with its licence", () => {
    const dist = path.join(installedIn(folder), "dist")
    const scripts = fs.readdirSync(dist, { recursive: true }).filter(name => /\.c?js$/.test(name))
    const texts = scripts.map(name => fs.readFileSync(path.join(dist, name), "utf8"))
    const withKdoc = texts.filter(text => text.includes("Returns an empty read-only list"))
    expect(withKdoc.length).toBeGreaterThanOrEqual(3)
    for (const text of withKdoc) expect(text.includes("Licensed under the Apache License")).toBe(true)
    expect(fs.readFileSync(path.join(dist, "KOTLIN-LICENSE.txt"), "utf8")).toContain("Apache License")
  })
})

// With a second copy of CodeMirror there are no colours, an empty tree and no error.
test.each([
  ["the oldest versions", floors],
  ["versions in between", { ...floors, "@codemirror/state": "6.5.2", "@codemirror/view": "6.39.4" }],
])("an app that pins %s gets no second copy", (_, pins) => {
  const folder = appWith(pins, tarball)
  expect(installedCopies(folder)).toEqual(singleCopies(pins))
  expect(JSON.parse(run(folder, "node", "-e", program("await import"))).messages).toHaveLength(1)
})

// npm gives it the newest @codemirror/lint and commands, which may bring copies for themselves.
test("an app that pins only the state and the view gets its tree", () => {
  const folder = appWith({ "@codemirror/state": "6.5.2", "@codemirror/view": "6.39.4" }, tarball)
  const script = `
    const { EditorState } = require("@codemirror/state"), { ensureSyntaxTree } = require("@codemirror/language")
    const state = EditorState.create({ doc: "a", extensions: require("codemirror-lang-kotlin").kotlin() })
    console.log(ensureSyntaxTree(state, 1, 1e6).toString())`
  expect(run(folder, "node", "-e", script).trim()).toBe("Script(ExpressionStatement(VariableName))")
})

test("publint and arethetypeswrong pass", () => {
  expect(run(".", "npx", "publint", "--strict", tarball)).toContain("All good")
  const notModules = ["highlight.css", "embed/*", "playground.min.js", "playground-modes.min.js"]
  const entryPoints = ["--include-entrypoints", "libraries/jdk", "--exclude-entrypoints", ...notModules]
  expect(run(".", "npx", "attw", tarball, ...entryPoints)).toContain("No problems found")
})

test("the standalone script is at most 510 kB gzipped", () => {
  expect(gzipSync(fs.readFileSync("dist/playground.min.js"), { level: 9 }).length).toBeLessThanOrEqual(510_000)
})
