// A library whose packages are fetched when they are first needed.

import { asMap, type Contents } from "./contents"
import { type Declaration, type Docs, docsPart, type LibraryIndex, packagePart } from "./format"
import { checkedFile } from "./validation"

/** Gives the parsed JSON of the part with that name. */
export type PartLoader = (part: string) => Promise<unknown>

/** In milliseconds. The wait after a failure doubles from one to the other. */
const FirstWait = 500
const LongestWait = 30_000

function outlinesIn({ names, jvmOnly }: LibraryIndex): [string, Declaration[]][] {
  const forJvm = asMap(jvmOnly)
  return Object.entries(names).map(([packageName, all]) => [
    packageName,
    all.map(name => [name, "", "", forJvm.get(packageName)?.includes(name) ? "jvm" : undefined]),
  ])
}

export class LazyLibrary {
  /** Replaced whenever there is a reason to ask again. */
  contents: Contents
  private readonly outlines: readonly [string, Declaration[]][]
  private readonly arrived = new Map<string, readonly Declaration[]>()
  private readonly requested = new Set<string>()
  private readonly waits = new Map<string, number>()
  private readonly docs = new Map<string, Promise<Docs | undefined>>()
  private readonly listeners = new Set<() => void>()

  constructor(
    private readonly index: LibraryIndex,
    private readonly load: PartLoader,
  ) {
    this.outlines = outlinesIn(index)
    this.contents = this.snapshot()
  }

  /** Returns the function that unsubscribes. */
  subscribe(listener: () => void): () => void {
    this.listeners.add(listener)
    return () => this.listeners.delete(listener)
  }

  private snapshot(): Contents {
    return {
      packages: new Map(this.arrived),
      awaited: new Map(this.outlines.filter(([name]) => !this.arrived.has(name))),
      request: packageName => void this.request(packageName),
      docs: packageName => this.docsOf(packageName),
    }
  }

  private renew(): void {
    this.contents = this.snapshot()
    for (const listener of this.listeners) listener()
  }

  private async request(packageName: string): Promise<void> {
    if (this.requested.has(packageName)) return
    this.requested.add(packageName)
    const declarations = await this.fetchPackage(packageName).catch(() => undefined)
    if (declarations) {
      this.arrived.set(packageName, declarations)
    } else {
      await this.waitAfterFailure(packageName)
      this.requested.delete(packageName)
    }
    // After a failure too, so that an editor that still needs the package asks for it again.
    this.renew()
  }

  private async fetchPackage(packageName: string): Promise<readonly Declaration[] | undefined> {
    const { packages } = checkedFile(await this.load(packagePart(packageName)))
    return asMap(packages).get(packageName)
  }

  private waitAfterFailure(packageName: string): Promise<void> {
    const wait = this.waits.get(packageName) ?? FirstWait
    this.waits.set(packageName, Math.min(wait * 2, LongestWait))
    return new Promise(resolve => setTimeout(resolve, wait))
  }

  private docsOf(packageName: string): Promise<Docs | undefined> {
    let docs = this.docs.get(packageName)
    if (!docs) {
      this.docs.set(packageName, (docs = this.fetchDocs(packageName)))
      docs.catch(() => this.docs.delete(packageName))
    }
    return docs
  }

  private async fetchDocs(packageName: string): Promise<Docs | undefined> {
    if (!this.index.documented.includes(packageName)) return undefined
    const { docs } = checkedFile(await this.load(docsPart(packageName)))
    return asMap(docs).get(packageName)
  }
}
