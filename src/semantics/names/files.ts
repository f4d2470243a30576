// Queries over all files of a program. There may be thousands, so no other module loops over them.

import { annotationNamesOf, cached, type Element, weaklyCached } from "../../ast"
import { isDamaged, namesHiddenIn } from "../model/damage"
import type { Program, Source } from "../model/program"
import { sourceOfFile } from "../project/project"
import { declaredIn, fileAnnotationsOf, itemsInRole } from "./declarations"
import { earlierCells, type Import, importersFor, importsOf, packageOf } from "./imports"

/** The packages that the program's files are in. */
const filePackages = weaklyCached(({ edited, project }: Program): string[] => [
  ...new Set([edited ? packageOf(edited) : [], project?.packages() ?? []].flat()),
])

/** Whether a dotted name is that of a file's package, or the start of one. */
export function startsFilePackage(program: Program, path: string): boolean {
  const start = `${path}.`
  return filePackages(program).some(each => each === path || each.startsWith(start))
}

function filePackagesDeclaring(program: Program, name: string): string[] {
  const { edited, project } = program
  const own = edited && declaredIn(edited.root, name).length ? packageOf(edited) : undefined
  return filePackages(program).filter(each => each === own || project?.declared(each, name).length)
}

/** The packages of the files and of the library: all, or those that declare `name` at their top level. */
export function packagesOf(program: Program, name?: string): string[] {
  const { library } = program
  const ofFiles = name === undefined ? filePackages(program) : filePackagesDeclaring(program, name)
  const ofLibrary = name === undefined ? library?.packages : library?.packagesDeclaring(name)
  return [...new Set(ofFiles.concat(ofLibrary ?? []))]
}

/** The sources that may have `word` in their text: in one package, or in all. The edited one comes first. */
export function sourcesMentioning(program: Program, word: string, packageName?: string): Source[] {
  const { edited, project } = program
  const own = edited ? [edited, ...earlierCells(edited)] : []
  const files = project?.files(packageName).filter(({ contents }) => contents.text.includes(word)) ?? []
  return [...own, ...files.map(file => sourceOfFile(program, file))]
}

const hiddenInCells = cached((source: Source): Set<string>[] =>
  earlierCells(source).flatMap(({ root }) => namesHiddenIn(root) ?? []),
)

/** Whether a syntax error, or a file that is not read yet, may hide a declaration: of that name, or of any. */
export function mayBeHidden(source: Source, name?: string): boolean {
  const { edited = source, project } = source.program
  if (isDamaged(edited.root) || isDamaged(source.root)) return true
  return hiddenInCells(source).some(names => name === undefined || names.has(name)) || !!project?.mayHide(name)
}

/** The imports that hold in a source: its own, and in a script those of its host and of the cells before it. */
export function importsInForce(source: Source): Import[] {
  return importersFor(source).flatMap(importsOf)
}

const scriptAnnotations = ["DependsOn", "Repository", "Import", "CompilerOptions"]

function isScriptAnnotation(annotation: Element): boolean {
  return annotationNamesOf(annotation).some(({ name }) => scriptAnnotations.includes(name))
}

/** Whether a script or an earlier cell asks its host for more code: `%use plots`, `@file:DependsOn("a:b:1")` */
export function bringsInLibraries(source: Source): boolean {
  return importersFor(source).some(
    each => itemsInRole(each.root, ".magic").length || fileAnnotationsOf(each).some(isScriptAnnotation),
  )
}
