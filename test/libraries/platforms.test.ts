// The standard libraries of JavaScript and Wasm, before and after they have been loaded.

import { describe, expect, test } from "vitest"
import { kotlinAnalysis, symbolAt } from "../../src/analysis"
import { analyzeKotlin } from "../../src/headless"
import { coroutines } from "../../src/libraries/coroutines"
import { js } from "../../src/libraries/js"
import { wasm } from "../../src/libraries/wasm"
import { libraryFor } from "../../src/semantics"
import { labelsAt } from "../support/completion"
import { stateOf } from "../support/editor"
import { misparsed, unresolvedTypes } from "../support/libraries"
import { mistakes, programs } from "./platforms"

const whole = { js, wasm }

function errorsOf(code, platform, libraries) {
  const found = analyzeKotlin(code, { wholeProgram: true, platform, libraries }).diagnostics()
  return found.filter(({ severity }) => severity === "error").map(({ from, to }) => code.slice(from, to))
}

describe.each(["js", "wasm"])("for %s", platform => {
  const libraries = [whole[platform]]

  test.each(programs[platform])("%s is no error, with the library or without", code => {
    expect([errorsOf(code, platform, []), errorsOf(code, platform, libraries)]).toEqual([[], []])
  })

  test.each(mistakes[platform])("%s is an error with the library", (code, mark) => {
    expect(errorsOf(code, platform, libraries)).toEqual([mark])
  })

  test("a slip in a common name is an error without it", () => {
    expect(errorsOf('fun main() = printn("a".lenght)', platform, [])).toEqual(["printn", "lenght"])
  })

  test.each([
    ['"1".toInt()', "Int"],
    ["setOf(1).toList()", "List<Int>"],
    ["arrayOf(1) + 2", "Array<Int>"],
  ])("%s has its type without it", (code, type) => {
    expect(analyzeKotlin(`val a = ${code}`, { platform }).symbolAt(4).type).toBe(type)
  })

  test("the coroutines have their own functions", () => {
    const code =
      "import kotlinx.coroutines.*\nsuspend fun f(scope: CoroutineScope) = scope.promise { null }.await<Any?>()"
    expect(errorsOf(code, platform, [...libraries, coroutines])).toEqual([])
  })

  test("every declaration parses, and mentions only what is there", () => {
    const library = libraryFor({ libraries, platform })
    const packages = Object.keys(whole[platform].packages)
    expect(misparsed(library, packages)).toEqual([])
    expect(unresolvedTypes(library, packages).filter(name => name !== "java.io.Serializable")).toEqual([])
  })
})

test("the JVM has none of it", () => {
  const code = "val a = console.log(1)\nfun <T> f(a: List<T>) = a.toTypedArray()"
  expect(errorsOf(code, "jvm", [js, wasm])).toEqual(["console", "toTypedArray"])
})

test("an editor's state loads its platform's library, with the DOM", async () => {
  const code = "val a = kotlinx.browser.document.title\nval b = kotlin.js.Date.now()"
  const state = stateOf(code, kotlinAnalysis({ platform: "js" }))
  await expect.poll(() => symbolAt(state, code.indexOf("b =")).type, { timeout: 60_000 }).toBe("Double")
  expect(symbolAt(state, 4).type).toBe("String")
})

test("completion imports what kotlin.js does not give by default, and offers each name once", () => {
  const offered = code => labelsAt(code, { extensions: kotlinAnalysis({ platform: "js", libraries: [js] }) })
  expect(offered("val a = conso¦").filter(label => label === "console")).toHaveLength(1)
  expect(offered('val a = "".asDyn¦').filter(label => label === "asDynamic")).toHaveLength(1)
  expect(offered("val a = Prom¦")).toContain("Promise")
  const [{ fixes }] = analyzeKotlin("val a = Date()", {
    wholeProgram: true,
    platform: "js",
    libraries: [js],
  }).diagnostics()
  expect(fixes[0].changes[0].insert).toContain("import kotlin.js.Date")
})

test("a library gives the same libraries on another platform", () => {
  const onJvm = libraryFor({ libraries: [js], platform: "jvm" })
  expect([onJvm.namesIn("kotlin.js"), onJvm.on("js").on("jvm") === onJvm]).toEqual([[], true])
  expect(onJvm.on("js").namesIn("kotlin.js")).toContain("console")
})
