import { describe, expect, test, vi } from "vitest"
import { annotationsOf, receiverTypeOf } from "../../src/ast"
import { coroutines } from "../../src/libraries/coroutines"
import { jdk } from "../../src/libraries/jdk"
import { js } from "../../src/libraries/js"
import { kotlinTest } from "../../src/libraries/kotlin-test"
import { header } from "../../src/library-file/format"
import { parser } from "../../src/parser"
import { sharedLibrary } from "../../src/semantics/library/assembly"
import { libraryFor } from "../../src/semantics/library/choice"
import { builtin, library } from "../../src/semantics/library/library"
import { ownMembers } from "../../src/semantics/names/members"
import { receiverType } from "../../src/semantics/types/written"
import { definitionsIn, misparsed, unresolvedTypes } from "../support/libraries"

const shipped = libraryFor({ libraries: [jdk, coroutines, kotlinTest], platform: "jvm" })
const forJs = libraryFor({ libraries: [js], platform: "js" })

test.each([
  ["the JVM with the shipped libraries", shipped],
  ["JavaScript", forJs],
])("every declaration for %s parses, under its own name", (_, each) => {
  expect(definitionsIn(each).length).toBeGreaterThan(4000)
  expect(misparsed(each)).toEqual([])
})

// A class with an unknown supertype may have any member, so no slip in using it would be marked.
test("the libraries mention no class that they lack, but those of JUnit, other modules and later JDKs", () => {
  const notShipped = /^(org\.(junit|w3c|xml)|javax\.(xml|transaction)|java\.lang\.foreign)\.|^(Sequenced|Gatherer)/
  expect(unresolvedTypes(shipped).filter(name => !notShipped.test(name))).toEqual([])
  expect(unresolvedTypes(forJs).filter(name => !name.startsWith("java."))).toEqual([])
})

// Its answers are kept for all editors, whatever libraries they have.
test("the shared part of the standard library mentions nothing outside itself", () => {
  const outside = unresolvedTypes(sharedLibrary).filter(
    name => name.startsWith("java.") || library.packagesDeclaring(name).length,
  )
  expect(outside).toEqual([])
})

test.each(["Any", "Int", "String", "Array", "Enum", "Throwable", "collections.List", "reflect.KClass"])(
  "%s is the same class with any libraries",
  path => {
    const [name, packageName = ""] = path.split(".").reverse()
    const classes = [library, shipped, forJs].map(each => each.named(`kotlin.${packageName}`.replace(/\.$/, ""), name))
    for (const found of classes) expect(found.includes(builtin(path).definition)).toBe(true)
  },
)

// An extension of an unknown type would seem to apply to anything.
test("what the standard library extends is known by default", () => {
  const extensions = definitionsIn(library).filter(({ element }) => receiverTypeOf(element))
  const vague = extensions.filter(({ element }) => receiverType(element).kind === "unknown")
  expect(vague.map(({ element }) => element.text)).toEqual([])
})

describe("a class's body", () => {
  const classOf = text => {
    const libraries = [{ ...header, packages: { shop: [["Basket", text]] } }]
    return libraryFor({ libraries, platform: "jvm" }).named("shop", "Basket")[0]
  }
  const namesIn = definition => ownMembers(definition).map(({ name }) => name)

  test("is parsed when a member is first needed", () => {
    const basket = classOf("class Basket:Any{val size:Int;class Line{val count:Int}}")
    const parse = vi.spyOn(parser, "parse")
    expect(basket.element.has("open")).toBe(false)
    expect(parse).not.toHaveBeenCalled()
    expect(namesIn(basket)).toEqual(["size"])
    expect(ownMembers(basket, "size")[0].owner).toBe(basket)
    expect(parse).toHaveBeenCalledOnce()
    parse.mockRestore()
  })

  test.each([
    '@Deprecated("Use run { }")class Basket{val size:Int}',
    "class Basket { val size: Int }\n",
    "class Basket {\n  val size: Int\n}",
    "interface Basket{val size:Int}",
  ])("is found in %j", text => expect(namesIn(classOf(text))).toEqual(["size"]))
})

describe("a stub of the standard library", () => {
  const marks = (packageName, name) =>
    library.named(packageName, name).map(({ element }) => annotationsOf(element).map(({ text }) => text))

  test("says that it is deprecated, and since when a use is an error", () => {
    expect(marks("kotlin.text", "uppercase").flat()).toEqual([])
    expect(marks("kotlin.text", "capitalize")).toContainEqual([
      expect.stringMatching(/^@Deprecated\("Use replaceFirstChar instead.",ReplaceWith\(.*\)\)$/),
    ])
    expect(marks("kotlin.text", "toUpperCase")).toContainEqual([
      '@Deprecated("Use uppercase() instead.",ReplaceWith("uppercase()"),ERROR)',
      '@DeprecatedSinceKotlin(warningSince="1.5",errorSince="2.1")',
    ])
  })

  test("is left out if not even Kotlin 1.9 can call it", () => {
    const onFloatRanges = library
      .named("kotlin.ranges", "contains")
      .filter(({ element }) => element.text.includes("Float>"))
    expect(onFloatRanges.map(({ element }) => element.text)).toEqual([expect.stringContaining("value:Double")])
  })

  test("keeps a marker that requires opting in", () => {
    expect(marks("kotlin.concurrent.atomics", "AtomicInt")).toEqual([["@ExperimentalAtomicApi"]])
    expect(marks("kotlin.concurrent.atomics", "ExperimentalAtomicApi")[0]).toContain("@RequiresOptIn")
  })
})

describe("by default", () => {
  test("all of java.lang is there", () => {
    expect(library.namesIn("java.lang")).toEqual(expect.arrayContaining(shipped.namesIn("java.lang")))
  })

  test("a package of which a little is known is not taken to be whole", () => {
    expect(library.namesIn("java.time")).toContain("Duration")
    expect([library.covers("java.time"), shipped.covers("java.time")]).toEqual([false, true])
  })
})

test("another platform has what is common, and nothing of the JVM", () => {
  const has = name => forJs.packagesDeclaring(name).length > 0
  expect(["ArrayList", "StringBuilder", "Regex", "Exception", "println", "sortedWith"].filter(has)).toHaveLength(6)
  expect(["System", "Thread", "thread", "toBigDecimal", "sortedMapOf", "stream", "runBlocking"].filter(has)).toEqual([])
})
