// A misspelt import. One that is merely unknown may be from a library that is not at hand.

import { error, replaceWith } from "../../../report/finding"
import type { Message } from "../../../report/message"
import type { Library } from "../../../semantics/library/interface"
import { isFilePackage } from "../../../semantics/names/files"
import { classAtPath, type Import, importsOf } from "../../../semantics/names/imports"
import { nearNames, phrases as spelling } from "../fixes/spelling"
import { defineKind, type Rule } from "../kind"
import { functionInterface } from "./unresolved-type"

const code = "unresolved-name"

const say = {
  MisspeltImport: "The package $1 has no '$2': check its spelling",
  MisspeltPackage: "There is no package $1: check its spelling",
}

/** Any jar may add to a package of its own, but none to these. */
const closedPackage = /^(kotlin\.|java\.|kotlinx\.coroutines)/

/** These are only a slip away from `java` and `kotlin`. */
const otherRoots = ["javax", "kotlinx"]

interface Slip {
  /** Of the segment in the import's path. */
  readonly index: number
  readonly meant: string
  readonly message: Message
}

function misspeltName({ path }: Import, packageName: string, library: Library): Slip | undefined {
  const index = path.length - 1
  const declared = closedPackage.test(packageName) ? library.namesIn(packageName) : []
  if (declared.includes(path[index]) || functionInterface.test(path[index])) return undefined
  const [meant] = nearNames(path[index], declared)
  return meant ? { index, meant, message: [say.MisspeltImport, packageName, path[index]] } : undefined
}

/** Whether one letter was dropped or added, or two were swapped. A changed one makes real names: kotlin.test */
function isSlipFor(written: string, meant: string): boolean {
  const [shorter, longer] = [written, meant].sort((a, b) => a.length - b.length)
  if (shorter.length < 3 || written === meant || otherRoots.includes(written)) return false
  const isSlipAt = (index: number): boolean => {
    const [before, letter, after] = [longer.slice(0, index), longer[index], longer.slice(index + 1)]
    return shorter === before + after || shorter === before + after.slice(0, 1) + letter + after.slice(1)
  }
  return [...longer].some((_, index) => isSlipAt(index))
}

function misspeltPackage({ path, name }: Import, packageName: string, library: Library): Slip | undefined {
  const written = packageName.split(".")
  for (const known of library.packages.filter(each => closedPackage.test(each))) {
    const segments = known.split(".")
    const [index, ...others] = [...written.keys()].filter(each => written[each] !== segments[each])
    if (segments.length !== written.length || others.length || !isSlipFor(written[index], segments[index])) continue
    if (name === undefined || library.namesIn(known).includes(path[path.length - 1]))
      return { index, meant: segments[index], message: [say.MisspeltPackage, packageName] }
  }
  return undefined
}

function slipIn(item: Import): Slip | undefined {
  const { program } = item.element.source
  const { library } = program
  const holder = item.name === undefined ? item.path : item.path.slice(0, -1)
  const packageName = holder.join(".")
  if (!library || !program.isWhole || isFilePackage(program, packageName)) return undefined
  if (library.covers(packageName)) return item.name === undefined ? undefined : misspeltName(item, packageName, library)
  const isKnown = library.packages.includes(packageName) || classAtPath(program, holder)
  return isKnown ? undefined : misspeltPackage(item, packageName, library)
}

const check: Rule = header => {
  const item = importsOf(header.source).find(({ element }) => element === header)
  const written = header.child("PackagePath")
  const slip = item && written?.text === item.path.join(".") && slipIn(item)
  if (!slip) return undefined
  const from = written.from + item.path.slice(0, slip.index).reduce((length, each) => length + each.length + 1, 0)
  const mark = { from, to: from + item.path[slip.index].length }
  return error(code, mark, slip.message, replaceWith(mark, slip.meant, [spelling.DidYouMean, slip.meant]))
}

export const unresolvedImport = defineKind({ code, phrases: say, structureRules: { ImportDeclaration: check } })
