// A misspelt import. One that is merely unknown may be from a library that is not at hand.

import { error, replaceWith } from "../../../report/finding"
import { isFilePackage } from "../../../semantics/names/files"
import { importsOf } from "../../../semantics/names/imports"
import { nearNames, phrases as spelling } from "../fixes/spelling"
import { defineKind, type Rule } from "../kind"
import { functionInterface } from "./unresolved-type"

const code = "unresolved-name"

const say = { MisspeltImport: "The package $1 has no '$2': check its spelling" }

const check: Rule = header => {
  const { program } = header.source
  const { path = [], name } = importsOf(header.source).find(({ element }) => element === header) ?? {}
  const [packageName, last = ""] = [path.slice(0, -1).join("."), path.at(-1)]
  // Any jar may add to a package of its own, but none to these.
  const isClosed = /^(kotlin|java)\./.test(packageName) && program.library?.covers(packageName)
  if (!name || !isClosed || !program.isWhole || isFilePackage(program, packageName)) return undefined
  const declared = program.library?.namesIn(packageName) ?? []
  const meant = declared.includes(last) || functionInterface.test(last) ? undefined : nearNames(last, declared).at(0)
  const end = header.all("PackagePath").at(-1)?.to
  if (!meant || !end) return undefined
  const mark = { from: end - last.length, to: end }
  return error(
    code,
    mark,
    [say.MisspeltImport, packageName, last],
    replaceWith(mark, meant, [spelling.DidYouMean, meant]),
  )
}

export const unresolvedImport = defineKind({ code, phrases: say, structureRules: { ImportDeclaration: check } })
