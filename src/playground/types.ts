import type { EditorView } from "@codemirror/view"

/** One sample on the page. */
export interface PlaygroundInstance {
  readonly view: EditorView
  /** The whole program, with its folded parts. */
  getCode(): string
  /** Replaces the whole program. Sample markers in `code` count as they do in the page. */
  setCode(code: string): void
  /** Runs the code. Settles once the result or the failure is shown, or the run is cancelled. */
  execute(): Promise<void>
  /** Removes the editor and shows the original element again. */
  destroy(): void
}

/** An option that has the name of an attribute overrides that attribute. */
export interface PlaygroundOptions {
  /** The address of a kotlin-compiler-server. Without one, code cannot be run and no request is made. */
  server?: string
  /** How many milliseconds to wait for the server. Defaults to 30,000. */
  timeout?: number
  /** The compiler version for samples that have no `data-version`. */
  version?: string
  /** `idea` or `darcula`. Anything else follows the page's colour scheme. */
  theme?: string
  /** The arguments of `main`, separated by spaces. */
  args?: string
  /** Called with each sample, before the other callbacks. */
  getInstance?: (instance: PlaygroundInstance) => void
  /** Called once a sample is in the page, with the original element and the one that replaces it. */
  callback?: (targetNode: HTMLElement, mountNode: HTMLElement) => void
  /** Called with the editable part of the code after loading, and half a second after an edit. */
  onChange?: (code: string) => void
  onRun?: () => void
  onOpenConsole?: () => void
  onCloseConsole?: () => void
  /** Called when a run ends in a compile error, an exception or a failed request. */
  onError?: () => void
}
