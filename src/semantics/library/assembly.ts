// Makes a `Library` of the standard library and a host's libraries.
//
// What a name in a declaration means depends on the libraries around it: `File.toPath()` gives a known type only with
// the JDK. So each assembly parses its own copy of a declaration. Only the part of the standard library that leads to
// no other library is shared by all, which lets `Int` be one type everywhere.

import { dependent, selfContained } from "../../../generated/library"
import { outlines } from "../../../generated/platforms/outlines"
import { byName } from "../../ast"
import { asMap, type Contents, outlinesIn } from "../../library-file/contents"
import type { Declaration, Platform } from "../../library-file/format"
import { unpack } from "../../library-file/packed"
import type { Library } from "./interface"
import { awaitedIn, declarationsAtHand, filtered, isOnPlatform, overlaid, united } from "./merging"
import { type EntriesByName, indexStubs, libraryOver, type LibraryParts, programOf } from "./stubs"

const selfContainedIn = /* @__PURE__ */ asMap(selfContained)

const dependentIn = /* @__PURE__ */ asMap(dependent)

/** Whether it is a package of the standard library, and not one of which a little is known by default. */
function isKotlins(packageName: string): boolean {
  return /^kotlin(\.|$)/.test(packageName) && (selfContainedIn.has(packageName) || dependentIn.has(packageName))
}

const sharedEntries = byName((library: Library, packageName = ""): EntriesByName =>
  indexStubs(programOf(library), packageName, unpack(selfContainedIn.get(packageName))),
)

export const sharedLibrary: Library = /* @__PURE__ */ libraryOver({
  packages: /* @__PURE__ */ Array.from(/* @__PURE__ */ selfContainedIn.keys()),
  platform: "jvm",
  on: () => sharedLibrary,
  covers: isKotlins,
  docsOf: () => [],
  entriesIn: (_, packageName) => sharedEntries(sharedLibrary, packageName),
})

/** What a platform adds to the standard library. Where that was not given, its names stand for something unknown. */
function platformPartOf(libraries: readonly Contents[], platform: Platform): Contents[] {
  const given = libraries.find(library => library.platform === platform)
  if (given) return [given]
  const outline = outlines.find(each => each.platform === platform)
  if (!outline) return []
  return [{ packages: new Map(), awaited: new Map(outlinesIn(outline)), docs: () => Promise.resolve(undefined) }]
}

function partsOf(chosen: readonly Contents[], platform: Platform): Omit<LibraryParts, "platform" | "on"> {
  const libraries = [...platformPartOf(chosen, platform), ...chosen.filter(library => !library.platform)]
  const given = new Set(libraries.flatMap(({ packages, awaited }) => [...packages.keys(), ...(awaited?.keys() ?? [])]))
  const standard = [...selfContainedIn.keys(), ...dependentIn.keys()]
  const fits = (declaration: Declaration): boolean => isOnPlatform(declaration, platform)
  const isJavas = (packageName: string): boolean => /^javax?\./.test(packageName)
  return {
    packages: [...standard.filter(isKotlins), ...standard, ...given].filter(
      name => platform === "jvm" || !isJavas(name),
    ),
    covers: packageName => isKotlins(packageName) || packageName === "java.lang" || given.has(packageName),
    docsOf: packageName => libraries.map(library => library.docs(packageName)),
    entriesIn(program, packageName) {
      const own = (declarations: readonly Declaration[]): EntriesByName =>
        indexStubs(program, packageName, declarations.filter(fits))
      const shared = filtered(sharedEntries(sharedLibrary, packageName), fits)
      const byDefault = united(shared, own(unpack(dependentIn.get(packageName))))
      if (!given.has(packageName)) return byDefault
      const atHand = own(declarationsAtHand(libraries, packageName))
      const awaited = filtered(united(...libraries.map(library => awaitedIn(library, program, packageName))), fits)
      if (isKotlins(packageName)) return overlaid(united(atHand, awaited), byDefault)
      // A name that is known by default is not fetched. Once the host's declaration is at hand, that one wins.
      const missing = new Map([...awaited].filter(([name]) => !byDefault.has(name)))
      return overlaid(byDefault, united(atHand, missing), shared)
    },
  }
}

/** Gives the library for each platform, which is assembled when it is first needed. */
export function assemble(libraries: readonly Contents[]): (platform: Platform) => Library {
  const byPlatform: Partial<Record<Platform, Library>> = {}
  const on = (platform: Platform): Library =>
    (byPlatform[platform] ??= libraryOver({ ...partsOf(libraries, platform), platform, on }))
  return on
}
