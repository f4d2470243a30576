// A library whose packages are fetched when they are first needed.

import { asMap, type Contents, outlinesIn } from "./contents"
import { type Declaration, type Docs, docsPart, type LibraryIndex, packagePart } from "./format"
import { unlessLate } from "./time-limit"
import { checkedFile } from "./validation"

/** Gives the parsed JSON of the part with that name. */
export type PartLoader = (part: string) => Promise<unknown>

/** In milliseconds. The wait after a failure doubles from one to the other. */
const FirstWait = 500
const LongestWait = 30_000

export class LazyLibrary {
  /** Replaced whenever there is a reason to ask again. */
  contents: Contents
  private readonly outlines: readonly [string, Declaration[]][]
  private readonly arrived = new Map<string, readonly Declaration[]>()
  private readonly requested = new Set<string>()
  private readonly failed = new Set<string>()
  private readonly reported = new Set<string>()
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

  /** Whether a package that was asked for has failed to load, and is still missing. */
  get isFailing(): boolean {
    return [...this.failed].some(packageName => !this.arrived.has(packageName))
  }

  /** The listener hears of each arrival and each failure. Returns the function that unsubscribes. */
  subscribe(listener: () => void): () => void {
    this.listeners.add(listener)
    return () => this.listeners.delete(listener)
  }

  private snapshot(): Contents {
    return {
      platform: this.index.platform,
      packages: new Map(this.arrived),
      awaited: new Map(this.outlines.filter(([name]) => !this.arrived.has(name))),
      request: packageName => void this.request(packageName),
      docs: packageName => this.docsOf(packageName),
    }
  }

  private renew(): void {
    this.contents = this.snapshot()
    this.notify()
  }

  private notify(): void {
    for (const listener of this.listeners) listener()
  }

  private async request(packageName: string): Promise<void> {
    if (this.requested.has(packageName)) return
    this.requested.add(packageName)
    try {
      await unlessLate(this.fetchPackage(packageName))
    } catch (error) {
      this.report(packagePart(packageName), error)
      this.failed.add(packageName)
      this.notify()
      await this.waitAfterFailure(packageName)
      this.requested.delete(packageName)
      // An editor that still needs the package then asks for it again.
      this.renew()
    }
  }

  /** A package is taken even after its time is up, since on a slow network no attempt may be in time. */
  private async fetchPackage(packageName: string): Promise<void> {
    const packages = asMap(checkedFile(await this.load(packagePart(packageName))).packages)
    if (!packages.has(packageName)) throw new TypeError("It does not hold the package that it is named after.")
    // A platform's library is one part, which may have come for another of its packages.
    if (this.arrived.has(packageName)) return
    for (const [name, declarations] of packages) this.arrived.set(name, declarations)
    this.renew()
  }

  private report(part: string, error: unknown): void {
    if (!this.reported.has(part)) console.error(`The part "${part}" of a Kotlin library did not load.`, error)
    this.reported.add(part)
  }

  private waitAfterFailure(packageName: string): Promise<void> {
    const wait = this.waits.get(packageName) ?? FirstWait
    this.waits.set(packageName, Math.min(wait * 2, LongestWait))
    return new Promise(resolve => setTimeout(resolve, wait))
  }

  private docsOf(packageName: string): Promise<Docs | undefined> {
    let docs = this.docs.get(packageName)
    if (!docs) {
      this.docs.set(packageName, (docs = unlessLate(this.fetchDocs(packageName))))
      docs.catch((error: unknown) => {
        this.report(docsPart(packageName), error)
        this.docs.delete(packageName)
      })
    }
    return docs
  }

  private async fetchDocs(packageName: string): Promise<Docs | undefined> {
    if (!this.index.documented.includes(packageName)) return undefined
    const { docs } = checkedFile(await this.load(docsPart(packageName)))
    return asMap(docs).get(packageName)
  }
}
