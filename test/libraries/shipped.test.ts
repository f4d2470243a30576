// What is known with no library, and with the shipped ones.

import { describe, expect, test } from "vitest"
import { kotlinAnalysis } from "../../src/analysis"
import { coroutines } from "../../src/libraries/coroutines"
import { jdk } from "../../src/libraries/jdk"
import { kotlinTest } from "../../src/libraries/kotlin-test"
import { library } from "../../src/semantics/library/library"
import { writtenType } from "../../src/semantics/types/written"
import { labelsAt } from "../support/completion"
import { definitionsIn, errorsIn } from "../support/libraries"
import releasedNames from "./released-names.json"

const libraries = [jdk, coroutines, kotlinTest]
const imports = ["java.time", "java.util", "kotlinx.coroutines"].map(name => `import ${name}.*\n`).join("")

describe("with no library", () => {
  test.each(Object.entries(releasedNames))("what the first release knew of %s is known", (packageName, names) => {
    expect(library.namesIn(packageName)).toEqual(expect.arrayContaining(names.split(" ")))
  })

  test("every alias of the standard library names a known class", () => {
    const aliases = definitionsIn(library).filter(({ element }) => element.kind === "TypeAliasDeclaration")
    expect(aliases.length).toBeGreaterThan(20)
    const vague = aliases.filter(({ element }) => writtenType(element.child("Type")).kind === "unknown")
    expect(vague.map(({ name }) => name)).toEqual([])
  })

  test.each([
    'val a = StringBuffer().append("a").insert(0, 1)',
    "fun f(e: Exception) { e.stackTrace = arrayOf() }",
    "fun f(c: Char): Boolean = Character.UnicodeBlock.of(c) == Character.UnicodeBlock.CYRILLIC",
    "import java.lang.Character.UnicodeScript.*\nfun f(a: Character.UnicodeScript) = when (a) { HAN -> 1; else -> 0 }",
    "import java.lang.Character.UnicodeBlock\nimport java.lang.Character.UnicodeBlock.ARABIC\n" +
      "val a: UnicodeBlock = ARABIC",
    "val a: Cloneable = java.util.TreeMap<Int, Int>()",
  ])("%s is no error", code => expect(errorsIn(code)).toEqual([]))

  test("a slip in java.lang is one", () => {
    expect(errorsIn("val a = Thread.ofVirtal()\nval b = Exception(1)")).toHaveLength(2)
  })
})

describe("with the shipped libraries", () => {
  test.each([
    ["val a = Scanner(System.`in`).netInt()", "netInt"],
    ['suspend fun f() = delay("1000")', "delay"],
    ["val a = LocalDate.now().plusDay(1)", "plusDay"],
    ["val a = kotlin.test.assertTrue(1)", "1"],
  ])("%s is an error", (code, slip) => {
    expect(errorsIn(imports + code, { libraries })).toEqual([expect.stringContaining(slip)])
  })

  test("statics are offered", () => {
    const labels = labelsAt(`${imports}val a = LocalDate.¦`, { extensions: kotlinAnalysis({ libraries }) })
    expect(labels).toEqual(expect.arrayContaining(["now", "EPOCH", "parse"]))
  })

  test.each(["js", "wasm"])("nothing that only the JVM has is offered for %s", platform => {
    const offered = (code, platform) => labelsAt(code, { extensions: kotlinAnalysis({ libraries, platform }) })
    const cases = [
      ["val a = Sy¦", "System"],
      ["val a = LocalD¦", "LocalDate"],
      ["val a = listOf(1).¦", "stream"],
      ['val a = "".¦', "toBigDecimal"],
      [`${imports}val a = runB¦`, "runBlocking"],
      [`${imports}val a = Dispatchers.¦`, "IO"],
    ]
    expect(offered(`${imports}val a = Dispatchers.¦`, platform)).toContain("Default")
    for (const [code, name] of cases) {
      expect([code, offered(code, "jvm").includes(name), offered(code, platform).includes(name)]).toEqual([
        code,
        true,
        false,
      ])
    }
  })
})
