// What can be asked about all the files of a program. There may be thousands, so nothing else goes through them.

import { isDamaged } from "../model/damage"
import type { Program, Source } from "../model/program"
import { declaredIn, itemsInRole } from "./declarations"
import { type Import, importsOf, packageOf } from "./imports"

/** The packages that the program's files are in. */
export function filePackages({ sources }: Program): string[] {
  return [...new Set(sources.map(packageOf))]
}

export function isFilePackage(program: Program, packageName: string): boolean {
  return filePackages(program).includes(packageName)
}

/** Whether a dotted name is that of a file's package, or the start of one. */
export function startsFilePackage(program: Program, path: string): boolean {
  return filePackages(program).some(each => `${each}.`.startsWith(`${path}.`))
}

/** The packages in which a file declares `name` at its top level. */
export function filePackagesDeclaring({ sources }: Program, name: string): string[] {
  return [...new Set(sources.filter(({ root }) => declaredIn(root, name).length).map(packageOf))]
}

/** The sources that may have `word` in their text: in one package, or in all. */
export function sourcesMentioning({ sources }: Program, _word: string, packageName?: string): Source[] {
  return sources.filter(source => packageOf(source) === (packageName ?? packageOf(source)))
}

/** Whether a syntax error, or a file that is not read yet, may hide a declaration: of that name, or of any. */
export function mayBeHidden({ program }: Source, _name?: string): boolean {
  return program.sources.some(({ root }) => isDamaged(root))
}

/** The imports that hold in a source: its own, and in a script those of its host and of the cells before it. */
export function importsInForce(source: Source): Import[] {
  return importsOf(source)
}

/** A notebook's magics bring in libraries: %use plots */
export function followsMagic(source: Source): boolean {
  return itemsInRole(source.root, ".magic").length > 0
}
