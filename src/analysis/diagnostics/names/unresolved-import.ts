// A misspelt import. One that is merely unknown may be from a library that is not at hand.

import { cached, pathSegmentsOf } from "../../../ast"
import { identifier } from "../../../edits"
import { error, replaceWith } from "../../../report/finding"
import type { Message } from "../../../report/message"
import {
  type Import,
  importableScope,
  importedBy,
  importsOf,
  isFilePackage,
  type Library,
  numberedFunctionName,
  type Program,
} from "../../../semantics"
import { append } from "../../../util/lists"
import { inLibrary, unless } from "../degree"
import { phrases as spelling } from "../fixes/spelling"
import { defineKind, type Rule } from "../kind"
import { hasStrayLetter, isTypoOf } from "./typos"

const code = "unresolved-name"

const say = {
  NotInside: "$1 has no '$2' to import: check its spelling",
  NoPackage: "No package starts with '$1': check its spelling",
}

/** Any jar may add to a package of its own, but none to these. */
const closedPackage = /^(kotlin|java|kotlinx$|kotlinx\.coroutines)(\.|$)/

type Path = readonly string[]

/** The segments that can follow each start of a package's name. */
const subpackagesIn = cached(({ packages }: Library): Map<string, string[]> => {
  const following = new Map<string, string[]>()
  for (const path of packages.map(name => name.split("."))) {
    path.forEach((segment, index) => append(following, path.slice(0, index).join("."), segment))
  }
  return following
})

/** What an import can name after `holder`. */
function segmentsAfter(program: Program, holder: Path): string[] {
  const { library } = program
  const name = holder.join(".")
  const inPackage = library ? [...(subpackagesIn(library).get(name) ?? []), ...library.namesIn(name)] : []
  if (inPackage.length || isFilePackage(program, name)) return inPackage
  return importableScope(program, holder)
    .find()
    .map(member => member.name)
}

const firstUnknown = (program: Program, path: Path): number =>
  path.findIndex((segment, index) => !segmentsAfter(program, path.slice(0, index)).includes(segment))

/** The known segments that the one at `index` surely stands for. */
function meantAt(program: Program, path: Path, index: number, isName: boolean): string[] {
  const written = path[index]
  const holder = path.slice(0, index).join(".")
  const known = segmentsAfter(program, path.slice(0, index))
  const isClosed = closedPackage.test(holder)
  if (isClosed && isName && program.library?.covers(holder)) return known.filter(each => isTypoOf(written, each))
  // A replaced letter often gives a real package. Outside the closed ones, so does another ending: javax, okhttp3
  return known.filter(each => hasStrayLetter(written, each) && (isClosed || each.at(-1) === written.at(-1)))
}

function isAtHand(item: Import): boolean {
  if (item.name !== undefined) return importedBy(item)[0].kind !== "import"
  return !!item.element.source.program.library?.covers(item.path.join("."))
}

const check: Rule = header => {
  const { program } = header.source
  const item = importsOf(header.source).find(({ element }) => element === header)
  const [written] = pathSegmentsOf(header)
  if (!item || written?.text !== item.path.join(".") || isAtHand(item)) return undefined
  const { path, name } = item
  const index = firstUnknown(program, path)
  if (index < 0 || numberedFunctionName.test(path[index])) return undefined
  if (path.some((_, end) => isFilePackage(program, path.slice(0, end + 1).join(".")))) return undefined
  const mends = (segment: string): boolean =>
    firstUnknown(program, [...path.slice(0, index), segment, ...path.slice(index + 1)]) < 0
  const meant = meantAt(program, path, index, name !== undefined && index === path.length - 1).find(mends)
  if (!meant) return undefined
  const holder = path.slice(0, index).join(".")
  const from = written.from + (index && holder.length + 1)
  const mark = { from, to: from + path[index].length }
  const fix = replaceWith(mark, identifier(meant), [spelling.DidYouMean, meant])
  const message: Message = index ? [say.NotInside, holder, path[index]] : [say.NoPackage, path[index]]
  return unless(inLibrary(header), () => error(code, mark, message, fix))
}

export const unresolvedImport = defineKind({ code, phrases: say, structureRules: { ImportDeclaration: check } })
