// Keeps what the reader has made of a sample over a reload, in the tab's `sessionStorage`.

import { InitializedAttribute } from "../markup/element"
import { hasSameFrame, type Source, withSample } from "../markup/source"

/** It starts each key. Its number is the version of the format, so entries of another version are left alone. */
const Format = "kotlin-playground-edits/1"

/** A fragment counts only where it names a page, as `#/lesson/2` does. */
function pageAddress(): string {
  const { pathname, search, hash } = location
  return pathname + search + (/^#[/!]/.test(hash) ? hash : "")
}

/** How many samples before `element` have the same code, as exercises often do. */
function twinsBefore(element: Element): number {
  const { textContent } = element
  const samples = (element.getRootNode() as ParentNode).querySelectorAll(`[${InitializedAttribute}]`)
  return [...samples].filter(sample => sample.textContent === textContent).indexOf(element)
}

/** A browser may refuse the storage, or find it full. The edits then last as long as the page. */
function inStorage<Value>(use: (storage: Storage) => Value): Value | undefined {
  try {
    return use(sessionStorage)
  } catch {
    return undefined
  }
}

/** An entry is for one page and the code that its author wrote, so edits never land in a sample that has changed. */
export class KeptEdits {
  private readonly key: string
  private ownPlace: number | undefined

  constructor(
    private readonly element: Element,
    private readonly written: Source,
  ) {
    this.key = `${Format} ${pageAddress()}\n${element.textContent}`
  }

  read(): Source | undefined {
    const entry = this.entry()
    const sample = entry && entry[this.place]
    return typeof sample === "string" ? withSample(this.written, sample) : undefined
  }

  write(source: Source): void {
    const { written } = this
    if (!hasSameFrame(source, written) || source.sample === written.sample) this.forget()
    else this.store({ ...this.entry(), [this.place]: source.sample })
  }

  forget(): void {
    const entry = this.entry()
    if (!entry) return
    delete entry[this.place]
    this.store(entry)
  }

  /** Finding it reads all samples of the page, so that waits until there is an entry. */
  private get place(): number {
    return (this.ownPlace ??= twinsBefore(this.element))
  }

  /** The edited text of each sample that has this code, by its place among them. */
  private entry(): Record<number, unknown> | undefined {
    return inStorage(storage => {
      const json = storage.getItem(this.key)
      return json ? { ...(JSON.parse(json) as object) } : undefined
    })
  }

  private store(entry: Record<number, unknown>): void {
    const isEmpty = !Object.keys(entry).length
    inStorage(storage => (isEmpty ? storage.removeItem(this.key) : storage.setItem(this.key, JSON.stringify(entry))))
  }
}
