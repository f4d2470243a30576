// The standard library. A declaration is parsed when it is first needed, and then resolves as one in a file does.

import { Text } from "@codemirror/state"
import { javaLangNames, packedPackages } from "../../../generated/library"
import { parser } from "../../parser"
import { lookup } from "../../syntax/lookup"
import { append, byName } from "../model/memo"
import { type Inference, type Library, type Program, Source } from "../model/program"
import { type Definition, definitionOf, generated } from "../names/definitions"
import { classType, type Type, unknown } from "../types/type"
import { libraryClass } from "../types/written"
import { expandFamily, families, Separator } from "./format"

interface Entry {
  readonly packageName: string
  readonly receiver: string
  readonly text: string
  definition?: Definition
}

const defaultImports = [
  ..."kotlin kotlin.annotation kotlin.collections kotlin.comparisons kotlin.io".split(" "),
  ..."kotlin.jvm kotlin.ranges kotlin.sequences kotlin.text java.lang".split(" "),
]

/** A receiver that is a type parameter or a function type may be anything. */
const openReceiver = /^(.|suspend|Any)$/

const packedByName = /* @__PURE__ */ lookup(packedPackages)

const indexes = new Map<string, Map<string, Entry[]>>()

function expand(line: string): string[] {
  const mask = line.split(Separator)[5]
  if (!mask) return [line]
  return families.filter((_, bit) => (parseInt(mask, 36) >> bit) & 1).map(family => expandFamily(line, family))
}

function indexOf(packageName: string): Map<string, Entry[]> | undefined {
  const packed = packedByName[packageName]
  let index = indexes.get(packageName)
  if (index || !packed) return index
  indexes.set(packageName, (index = new Map<string, Entry[]>()))
  for (const line of packed.split("\n").flatMap(expand)) {
    const [name, tail, head, receiver, link] = line.split(Separator)
    append(index, name, { packageName, receiver, text: head + receiver + link + name + tail })
  }
  return index
}

function parse(packageName: string, text: string): Source {
  const source = new Source(program, Text.of([text]), parser.parse(text).topNode)
  source.libraryPackage = packageName
  return source
}

function define(entry: Entry): Definition {
  return (entry.definition ??= definitionOf(parse(entry.packageName, entry.text).root.children[0]))
}

let javaLang: Definition[] | undefined

/** Of most of `java.lang` only the names are known. */
function namesOnly(packageName: string): Definition[] {
  if (packageName !== "java.lang") return []
  const root = javaLang?.[0].element ?? parse(packageName, "").root
  return (javaLang ??= javaLangNames.split(" ").map(name => generated(name, "import", root)))
}

export const library: Library = {
  defaultImports,
  packages: Object.keys(packedPackages).sort(
    (a, b) => Number(!a.startsWith("kotlin.")) - Number(!b.startsWith("kotlin.")),
  ),
  covers: packageName => /^kotlin(\.|$)/.test(packageName) && !!indexOf(packageName),
  named(packageName, name) {
    return indexOf(packageName)?.get(name)?.map(define) ?? namesOnly(packageName).filter(each => each.name === name)
  },
  all(packageName, receivers, names) {
    const entries = [...(indexOf(packageName) ?? [])].flatMap(([name, list]) => (!names || names.has(name) ? list : []))
    if (!receivers) return [...entries.filter(({ receiver }) => !receiver).map(define), ...namesOnly(packageName)]
    return entries.filter(({ receiver }) => receivers.has(receiver) || openReceiver.test(receiver)).map(define)
  },
}

/** The library's declarations have no bodies. Only a `vararg` and a missing `Unit` leave a type out. */
const stubInference: Inference = {
  typeOf: () => unknown,
  omittedType: ({ element }) =>
    element.kind === "FunctionDeclaration" && !element.child("Equals") ? builtin("Unit") : unknown,
  lambdaReceiver: () => null,
  takesIt: () => false,
}

const program: Program = { sources: [], library, inference: stubInference }

/** A class of the library, by its name in `kotlin` or with the rest of its package: `Int`, `reflect.KClass` */
export function builtin(path: string, ...args: Type[]): Type {
  const bare = bareType(library, path)
  return args.length && bare.kind === "class" ? classType(bare.definition, args) : bare
}

/** One object for each, since its supertypes are remembered by that. */
const bareType = byName((from: Library, path = ""): Type => {
  const definition = libraryClass(from, path)
  return definition ? classType(definition) : unknown
})

/** The name of a type's class, if that is one of the library's. */
export function builtinName(type: Type | null | undefined): string {
  return type?.kind === "class" && type.definition.element.source.program === program ? type.definition.name : ""
}
