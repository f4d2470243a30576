import type { Extension } from "@codemirror/state"
import type { EditorView } from "@codemirror/view"
import type { KotlinLibrary } from "../library-file/json"

/** A selector, an element or a list of elements. */
export type PlaygroundTarget = string | Element | Iterable<Element>

/** One sample on the page. */
export interface PlaygroundInstance {
  /**
   * The editor, which is made now if the sample has had none. It is undefined until CodeMirror has arrived, which
   * the package's `playground` waits for unless all samples are read-only. Pages written for Kotlin Playground find
   * `getCode` here too.
   */
  readonly view: EditorView & { getCode(): string }
  /** Gives `view`, with any script. Rejects if the editor cannot be loaded, or the sample is destroyed. */
  loadEditor(): Promise<PlaygroundInstance["view"]>
  /** The editable part of the code, under the names that CodeMirror 5 has for it. */
  readonly codemirror: { getValue(): string; setValue(code: string): void }
  /** The whole program, with its folded parts. */
  getCode(): string
  /** Replaces the whole program. Sample markers in `code` count as they do in the page. */
  setCode(code: string): void
  /** Runs the code. Settles once the result or the failure is shown, or the run is cancelled. */
  execute(): Promise<void>
  /** Removes the editor with the reader's edits, and shows the original element again. */
  destroy(): void
}

/** An option that stands for an attribute overrides that attribute. */
export interface PlaygroundOptions {
  /** The address of a kotlin-compiler-server. Without one, code cannot be run and no request is made. */
  server?: string
  /** How many milliseconds to wait for the server. Defaults to 30,000. */
  timeout?: number
  /** The compiler version for samples that have no `data-version`, or one that the server does not list. */
  version?: string
  /** The compiler version for all samples, whether the server lists it or not. */
  compilerVersion?: string
  /** `idea` or `darcula`. Anything else follows the page's colours. */
  theme?: string
  /** The arguments of `main`, separated by spaces. */
  args?: string
  /** Stands for `data-highlight-only`. */
  highlightOnly?: boolean | "nocursor"
  /** Whether to show line numbers. */
  lines?: boolean
  /** The indent unit, in spaces. */
  indent?: number
  /** Whether to indent a sample on load. */
  autoIndent?: boolean
  matchBrackets?: boolean
  /** Whether to complete while the reader types. */
  autoComplete?: boolean
  /** Whether to ask the server for its diagnostics after each edit. */
  onFlyHighLight?: boolean
  /** Whether the reader's edits are kept over a reload, in the tab's `sessionStorage`. Defaults to true. */
  keepEdits?: boolean
  /** The languages of samples that are not Kotlin, by their `mode`. */
  languages?: Readonly<Record<string, Extension>>
  /** Libraries that the analysis of `java` and `junit` samples is to know, or the addresses of their files. */
  libraries?: readonly (KotlinLibrary | string)[]
  /** Translations, by their English text. */
  phrases?: Readonly<Record<string, string>>
  /** The nonce of the page's Content-Security-Policy. */
  nonce?: string
  /** Called with each sample, before the other callbacks. */
  getInstance?: (instance: PlaygroundInstance) => void
  /** Called once a sample is in the page, with the original element and the one that replaces it. */
  callback?: (targetNode: HTMLElement, mountNode: HTMLElement) => void
  /** Called with the editable part of the code after loading, and half a second after an edit. */
  onChange?: (code: string) => void
  onRun?: () => void
  onOpenConsole?: () => void
  onCloseConsole?: () => void
  /** Called when a run ends in a compile error, an exception, a limit of time or output, or a failed request. */
  onError?: () => void
  /** Called when a `junit` sample has tests and all of them pass. */
  onTestPassed?: () => void
  /** Called when a test of a `junit` sample does not pass, or the server stops the tests. */
  onTestFailed?: () => void
  /** Called with the JavaScript that the server made of a sample, or with null if it did not compile. */
  getJsCode?: (code: string | null) => void
}

export interface Playground {
  (target: PlaygroundTarget, options?: PlaygroundOptions): Promise<PlaygroundInstance[]>
  /** The function itself, for code that was compiled from an import of Kotlin Playground. */
  readonly default: Playground
  /** Also gives editors to the samples in the preview of a Discourse post, as it is typed. */
  readonly discourse: (target: PlaygroundTarget, options?: PlaygroundOptions) => Promise<PlaygroundInstance[]>
}
