import { expect, test } from "vitest"
import { library } from "../../src/semantics/library/library"
import { descendants } from "../../src/semantics/model/expressions"
import { receiverOf } from "../../src/semantics/model/parts"
import { receiverType } from "../../src/semantics/types/written"

const everyReceiver = { has: name => name !== "" }

const definitions = library.packages.flatMap(name => [...library.all(name), ...library.all(name, everyReceiver)])

test("every declaration of the library parses, under its own name", () => {
  const declared = definitions.filter(({ isGenerated }) => !isGenerated)
  const faulty = declared.filter(({ name, element }) => {
    const packageName = element.source.libraryPackage
    return (
      element.source.root.node.toString().includes("⚠") ||
      !library.named(packageName, name).some(each => each.element === element)
    )
  })
  expect(declared.length).toBeGreaterThan(5000)
  expect(faulty.map(({ element }) => element.text)).toEqual([])
})

// An extension of an unknown type would seem to apply to anything.
test("what the default imports extend is known", () => {
  const extensions = definitions.filter(
    ({ element }) => library.defaultImports.includes(element.source.libraryPackage) && receiverOf(element),
  )
  const vague = extensions.filter(({ element }) => receiverType(element).kind === "unknown")
  expect(vague.map(({ element }) => element.text)).toEqual([])
})

test("what the compiler refuses as deprecated is left out, and what it warns of is marked", () => {
  const marks = name =>
    library
      .named("kotlin.text", name)
      .flatMap(({ element }) => descendants(element, ({ kind }) => kind === "AnnotationName"))
  expect(library.named("kotlin.text", "toUpperCase")).toEqual([])
  expect(marks("capitalize").map(({ name }) => name)).toContain("Deprecated")
  expect(marks("uppercase")).toEqual([])
})
