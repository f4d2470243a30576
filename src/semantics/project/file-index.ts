// A set of files, and which of them declares what. Adding, changing or removing one costs that file alone.

import { append } from "../../util/lists"
import type { FileText } from "./file-text"
import { SourceSetFolders } from "./source-sets"
import type { Summary, TopLevelName } from "./summary"

/** One version of a file. */
export interface ProjectFile {
  /** A host may give a bare text. */
  readonly name?: string
  readonly contents: FileText
}

export interface Declared extends TopLevelName {
  readonly file: ProjectFile
}

export interface Package {
  readonly files: Set<ProjectFile>
  readonly declared: Map<string, Declared[]>
}

/** The trees of more files would take more memory than a page can count on. */
const MaxFiles = 50_000

export class FileIndex {
  readonly files = new Map<string | ProjectFile, ProjectFile>()
  readonly packages = new Map<string, Package>()
  readonly damaged = new Set<ProjectFile>()
  /** The names of all type aliases that were ever read. An extension of one may apply to any class. */
  readonly aliases = new Set<string>()
  readonly folders = new SourceSetFolders()
  /** The files that are not yet in `packages`. */
  readonly unread = new Set<ProjectFile>()
  /** The editors that are told of each change. They read the files in the background. */
  readonly followers = new Set<(name: string | undefined) => void>()

  private changeCount = 0
  private readonly changeCountOf = new Map<string | undefined, number>()

  constructor(files: Iterable<ProjectFile> = []) {
    for (const file of files) this.set(file)
  }

  /** A number that grows with each change, except those of the file named `own`. */
  revisionFor(own: string | undefined): number {
    return this.changeCount - (own === undefined ? 0 : (this.changeCountOf.get(own) ?? 0))
  }

  /** Adds a file, in place of any of its name. */
  set(file: ProjectFile): void {
    const key = file.name ?? file
    const old = this.files.get(key)
    if (old) this.leave(old)
    else if (this.files.size >= MaxFiles) throw new RangeError(`The Kotlin analysis takes at most ${MaxFiles} files`)
    this.files.set(key, file)
    this.folders.add(file.name)
    this.unread.add(file)
    this.announce(file)
  }

  delete(name: string): void {
    const file = this.files.get(name)
    if (!file) return
    this.leave(file)
    this.files.delete(name)
    this.announce(file)
  }

  /** Reads all files but the one named `own`, until `isLate` says to pause. Tells whether it is done. */
  read(own: string | undefined, isLate: () => boolean): boolean {
    for (const file of this.unread) {
      if (own !== undefined && file.name === own) continue
      const summary = file.contents.read(isLate)
      if (!summary) return false
      this.unread.delete(file)
      if (!isScriptFile(file)) this.enter(file, summary)
    }
    return true
  }

  private announce({ name }: ProjectFile): void {
    this.changeCount++
    this.changeCountOf.set(name, (this.changeCountOf.get(name) ?? 0) + 1)
    for (const follower of this.followers) follower(name)
  }

  private enter(file: ProjectFile, { packageName, topLevel, hidden }: Summary): void {
    const home = this.packages.get(packageName) ?? { files: new Set(), declared: new Map<string, Declared[]>() }
    this.packages.set(packageName, home)
    home.files.add(file)
    for (const each of topLevel) {
      append(home.declared, each.name, { ...each, file })
      if (each.isAlias) this.aliases.add(each.name)
    }
    if (hidden) this.damaged.add(file)
  }

  private leave(file: ProjectFile): void {
    this.unread.delete(file)
    this.damaged.delete(file)
    const { summary } = file.contents
    const home = summary && this.packages.get(summary.packageName)
    if (!home?.files.delete(file) || !summary) return
    if (!home.files.size) this.packages.delete(summary.packageName)
    for (const { name } of summary.topLevel) {
      const rest = home.declared.get(name)?.filter(each => each.file !== file)
      if (rest?.length) home.declared.set(name, rest)
      else home.declared.delete(name)
    }
  }
}

/** What a script declares is its own. */
function isScriptFile({ name }: ProjectFile): boolean {
  return !!name?.endsWith(".kts")
}
