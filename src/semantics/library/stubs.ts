// Declarations by package and name. Each is parsed when it is first needed, and then resolves as one in a file does.

import { Text } from "@codemirror/state"
import type { Tree } from "@lezer/common"
import { byName, cached, classBodyOf, declarationsIn, tokenOf, weaklyCached } from "../../ast"
import type { Declaration } from "../../library-file/format"
import { parser } from "../../parser"
import { append } from "../../util/lists"
import { type Inference, type Program, Source } from "../model/program"
import { type Definition, definitionOf, generated } from "../names/definitions"
import { typeNamed } from "../types/named"
import { plainInference } from "../types/plain"
import { builtinAt } from "../types/written"
import { unknown } from "../unsure"
import { defaultImports, excludedImports } from "./default-imports"
import type { Library } from "./interface"

export interface Entry {
  readonly declaration: Declaration
  readonly definition: () => Definition
  readonly isAwaited?: boolean
}

export type EntriesByName = ReadonlyMap<string, readonly Entry[]>

function sourceOf(program: Program, packageName: string, text: string, tree: Tree): Source {
  const source = new Source(program, Text.of([text]), tree.topNode)
  source.libraryPackage = packageName
  return source
}

/** Stands for a declaration of which only the name is known. */
export function notAtHand(program: Program, packageName: string, name: string): Definition {
  return generated(name, "import", sourceOf(program, packageName, "", parser.parse("")).root)
}

/** A class up to the brace of its body. A brace after a quote may be text: `@Deprecated("Use run { }")` */
const classHeader = /^[^{"`]*{(?=.+}$)/

/** Class bodies are nine tenths of a library, and most classes are only ever named. So a body is parsed on demand. */
function define(program: Program, packageName: string, [name, text]: Declaration): Definition {
  const header = classHeader.exec(text)?.[0]
  const withoutMembers = header && [
    { from: 0, to: header.length },
    { from: text.length - 1, to: text.length },
  ]
  const { root } = sourceOf(program, packageName, text, parser.parse(text, [], withoutMembers || undefined))
  const element = declarationsIn(root).at(0)
  if (header) classBodyOf(element)?.parseOnDemand(() => parser.parse(text).resolve(header.length, 0))
  return element ? definitionOf(element) : notAtHand(program, packageName, name)
}

/** The names in their texts are resolved by the library of `program`. */
export function indexStubs(program: Program, packageName: string, declarations: readonly Declaration[]): EntriesByName {
  const entries = new Map<string, Entry[]>()
  for (const declaration of declarations) {
    let definition: Definition | undefined
    append(entries, declaration[0], {
      declaration,
      definition: () => (definition ??= define(program, packageName, declaration)),
    })
  }
  return entries
}

/** The library's declarations have no bodies. Only a `vararg` and a missing `Unit` leave a type out. */
const stubInference: Inference = {
  ...plainInference,
  typeNamed,
  typeOf: () => unknown,
  omittedType: ({ element }) =>
    element.kind === "FunctionDeclaration" && !tokenOf(element, "Equals") ? builtinAt(element, "Unit") : unknown,
  takesIt: () => false,
}

/** The program that a library's own declarations belong to. */
export const programOf = cached((library: Library): Program => ({ library, inference: stubInference }))

export interface LibraryParts extends Pick<Library, "platform" | "on" | "packages" | "covers" | "docsOf"> {
  /** Called once for a package, when it is first needed. */
  readonly entriesIn: (program: Program, packageName: string) => EntriesByName
}

/** A receiver that is a type parameter or a function type may be anything. */
const openReceiver = /^(.|suspend|Any)$/

function mayExtend({ declaration: [, text, receiver] }: Entry, className: string): boolean {
  return !receiver && text.includes(className) && /\b(class|interface|object) /.test(text)
}

const definitionsOf = (entries: readonly Entry[] = []): Definition[] => entries.map(entry => entry.definition())

const flat = weaklyCached((entries: EntriesByName) => [...entries.values()].flat())

const awaitedAmong = weaklyCached((entries: EntriesByName) => flat(entries).filter(entry => entry.isAwaited))

/** What is no extension stands under "". */
const byReceiver = weaklyCached((entries: EntriesByName) => {
  const groups = new Map<string, Entry[]>()
  for (const entry of flat(entries)) append(groups, entry.declaration[2] ?? "", entry)
  return groups
})

const noEntries: EntriesByName = new Map()

export function libraryOver({ platform, on, packages, covers, docsOf, entriesIn }: LibraryParts): Library {
  const known = new Set(packages)
  const entriesByPackage = byName((from: Library, packageName = "") => entriesIn(programOf(from), packageName))
  const entriesOf = (packageName: string): EntriesByName =>
    known.has(packageName) ? entriesByPackage(library, packageName) : noEntries
  const library: Library = {
    answers: undefined,
    platform,
    on,
    defaultImports: platform === "jvm" ? defaultImports : ["kotlin.js", ...defaultImports],
    importsByDefault(packageName, name) {
      const isExcluded = packageName === "kotlin.js" && (name === undefined || excludedImports.includes(name))
      return !isExcluded && library.defaultImports.includes(packageName)
    },
    packages: [...known],
    covers,
    docsOf,
    isAtHand: packageName => !awaitedAmong(entriesOf(packageName)).length,
    namesIn: packageName => [...entriesOf(packageName).keys()],
    packagesDeclaring: name => library.packages.filter(packageName => entriesOf(packageName).has(name)),
    named: (packageName, name) => definitionsOf(entriesOf(packageName).get(name)),
    classesMentioning(packageName, className) {
      return definitionsOf(flat(entriesOf(packageName)).filter(entry => mayExtend(entry, className)))
    },
    all: (packageName, receivers, names) => [...library.each(packageName, receivers, names)],
    *each(packageName, receivers, names) {
      const entries = entriesOf(packageName)
      // Any of them may be an extension, so the package is asked for.
      if (receivers) definitionsOf(awaitedAmong(entries))
      for (const [receiver, group] of byReceiver(entries)) {
        if (receivers ? !receivers.has(receiver) && !openReceiver.test(receiver) : receiver) continue
        for (const entry of group) if (!names || names.has(entry.declaration[0])) yield entry.definition()
      }
    },
  }
  return library
}
