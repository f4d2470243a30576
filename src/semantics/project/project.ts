// The other files, as one document sees them at one time.

import { weaklyCached } from "../../ast"
import { type NameSet, type Program, Source } from "../model/program"
import { type Definition, definitionsOf, named } from "../names/definitions"
import type { Declared, FileIndex, ProjectFile } from "./file-index"
import { chosenAmong } from "./namesakes"

/** In characters. Up to this much unread text is read at once, so that a small project is always complete. */
const MaxReadAtOnce = 30_000

/** How many names are listed for spelling suggestions. Listing all would open every file of a large package. */
const MaxSuggested = 500

/** Once a completion has opened so many files, it leaves the other names until more of the word is typed. */
const MaxOpened = 100

const opened = weaklyCached<Program, Map<ProjectFile, Source>>(() => new Map())

/** A file becomes part of a program when it is first needed. */
export function sourceOfFile(program: Program, file: ProjectFile): Source {
  let source = opened(program).get(file)
  if (!source) {
    source = new Source(program, file.contents.doc, file.contents.tree.topNode)
    source.file = file
    opened(program).set(file, source)
  }
  return source
}

export class Project {
  /** Whether all files have been read. Until then any name may be declared in one of the rest. */
  readonly isRead: boolean
  private readonly revisions: readonly number[]

  /** A file hides those of its name in the later indexes. The document, whose name is `own`, hides them in all. */
  constructor(
    readonly indexes: readonly FileIndex[],
    readonly own?: string,
  ) {
    const unfinished = indexes.filter(index => !this.catchUp(index))
    this.isRead = !unfinished.length
    this.revisions = indexes.map(index => index.revisionFor(own))
  }

  eq(other: Project): boolean {
    const isSame = (index: FileIndex, at: number): boolean =>
      index === other.indexes[at] && this.revisions[at] === other.revisions[at]
    const isSameShape = this.own === other.own && this.indexes.length === other.indexes.length
    return isSameShape && this.isRead === other.isRead && this.indexes.every(isSame)
  }

  /** All files, or those that have been read into one package. */
  files(packageName?: string): ProjectFile[] {
    const filesIn = ({ files, packages }: FileIndex): Iterable<ProjectFile> =>
      packageName === undefined ? files.values() : (packages.get(packageName)?.files ?? [])
    return this.indexes.flatMap(index => [...filesIn(index)].filter(file => this.sees(file)))
  }

  fileNamed(name: string): ProjectFile | undefined {
    return this.indexes.find(({ files }) => files.has(name))?.files.get(name)
  }

  packages(): string[] {
    return this.indexes.flatMap(({ packages }) => [...packages.keys()]).filter(name => this.hasPackage(name))
  }

  hasPackage(packageName: string): boolean {
    for (const { packages } of this.indexes) {
      for (const file of packages.get(packageName)?.files ?? []) if (this.sees(file)) return true
    }
    return false
  }

  /** Whether a declaration of that name, or of any, may be missing from what is known. */
  mayHide(name?: string): boolean {
    const hides = (file: ProjectFile): boolean => name === undefined || !!file.contents.summary?.hidden?.has(name)
    return !this.isRead || this.indexes.some(({ damaged }) => [...damaged].some(file => this.sees(file) && hides(file)))
  }

  declared(packageName: string, name: string): Declared[] {
    const all = this.indexes.flatMap(({ packages }) => packages.get(packageName)?.declared.get(name) ?? [])
    return all.filter(({ file }) => this.sees(file))
  }

  /** What a package declares under a name. Without a name it lists declarations, as `Scope.find` does. */
  find(program: Program, packageName: string, name?: string, receivers?: NameSet): Definition[] {
    if (!this.indexes.length) return []
    const names = name === undefined ? this.listed(program, packageName, receivers) : [name]
    return names.flatMap(each => this.declared(packageName, each)).flatMap(each => definitionsAt(program, each))
  }

  /** Which of a package's declarations `viewer` sees. As a method, it stays out of the bundle of `kotlin()`. */
  visible(declared: readonly Definition[], viewer: Source): readonly Definition[] {
    return chosenAmong(declared, viewer)
  }

  private listed(program: Program, packageName: string, receivers?: NameSet): string[] {
    const { shortlist, certainOnly } = program
    const names = this.namesIn(packageName, receivers)
    if (shortlist) return [...shortlist(names, MaxOpened - opened(program).size)]
    return [...new Set(names)].slice(0, certainOnly ? MaxSuggested : Infinity)
  }

  private *namesIn(packageName: string, receivers?: NameSet): Generator<string> {
    for (const { packages, aliases } of this.indexes) {
      const suits = ({ receiver = "" }: Declared): boolean =>
        receiver === "Any" || aliases.has(receiver) || !!receivers?.has(receiver)
      for (const [name, declared] of packages.get(packageName)?.declared ?? []) {
        if (!receivers || declared.some(suits)) yield name
      }
    }
  }

  private sees(file: ProjectFile): boolean {
    return file.name === undefined || (file.name !== this.own && this.fileNamed(file.name) === file)
  }

  /** Reads the unread files, unless they are long and an editor will read them. Tells whether all are read. */
  private catchUp(index: FileIndex): boolean {
    let length = 0
    for (const { name, contents } of index.followers.size ? index.unread : []) {
      const isKnown = contents.summary || (name !== undefined && name === this.own)
      if (!isKnown && (length += contents.length) > MaxReadAtOnce) return false
    }
    return index.read(this.own, () => false)
  }
}

function definitionsAt(program: Program, { file, name, from }: Declared): Definition[] {
  const declaration = sourceOfFile(program, file).root.childAt(from)
  return declaration ? named(definitionsOf(declaration), name) : []
}
