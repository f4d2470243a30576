// Keeps the page's program over a reload, and offers the way back to the sample.

import { byId, notify } from "./page"
import { forgetTexts, loadTexts, storeTexts, type Texts } from "./storage"

/** How a page gives and takes its program. */
export interface ProgramAccess {
  read(): Texts
  write(texts: Texts): void
}

/** In milliseconds. Storing 50,000 lines at each key would slow typing. */
const SaveDelay = 300

function areSame(a: Texts, b: Texts): boolean {
  return Object.keys({ ...a, ...b }).every(name => a[name] === b[name])
}

export class KeptProgram {
  /** What the page starts with: the reader's program if there is one, and else the sample. */
  readonly initial: Texts
  private readonly button = byId("reset")
  private isSaved = true
  private hasWarned = false
  private timer?: ReturnType<typeof setTimeout>
  /** The reader's program, from a reset until the next edit. */
  private beforeReset?: Texts

  constructor(
    private readonly sample: Texts,
    private readonly access: ProgramAccess,
  ) {
    this.initial = this.load() ?? sample
    this.button.addEventListener("click", () => (this.beforeReset ? this.replaceWith(this.beforeReset) : this.reset()))
    // A phone may end a page that is hidden, with no further event.
    document.addEventListener("visibilitychange", () => this.save())
    addEventListener("beforeunload", event => {
      this.save()
      if (!this.isSaved) event.preventDefault()
    })
  }

  /** The page calls this after each change to its program. */
  noteEdit(): void {
    this.isSaved = false
    this.offerUndo(undefined)
    clearTimeout(this.timer)
    this.timer = setTimeout(() => this.save(), SaveDelay)
  }

  private load(): Texts | undefined {
    try {
      return loadTexts()
    } catch {
      notify("No earlier program could be read from this browser's storage, so this is the sample.")
      return undefined
    }
  }

  private save(): void {
    if (this.isSaved) return
    try {
      const texts = this.access.read()
      if (areSame(texts, this.sample)) forgetTexts()
      else storeTexts(texts)
      this.isSaved = true
    } catch {
      if (!this.hasWarned) notify("This browser has no room to keep your program. Copy it before you leave the page.")
    }
    this.hasWarned = !this.isSaved
  }

  private reset(): void {
    const texts = this.access.read()
    if (areSame(texts, this.sample)) return notify("This is the sample already.")
    this.replaceWith(this.sample)
    this.offerUndo(texts)
  }

  private replaceWith(texts: Texts): void {
    this.access.write(texts)
    this.noteEdit()
  }

  private offerUndo(texts: Texts | undefined): void {
    this.beforeReset = texts
    this.button.textContent = texts ? "Bring back my edits" : "Back to the sample"
  }
}
