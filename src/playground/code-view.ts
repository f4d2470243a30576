import type { Source } from "./markup/source"

/** A sample's code in the page, as a listing or as an editor. */
export interface CodeView {
  readonly dom: HTMLElement
  /** The element that scrolls if the code is given a height. */
  readonly scroller: HTMLElement
  /** The height of all the code that shows, in pixels. */
  readonly contentHeight: number
  readonly source: Source
  readonly hasFrame: boolean
  readonly isFolded: boolean
  /** Whether the reader has changed the code since the page last gave it. */
  readonly isEdited: boolean
  readonly canUndo: boolean
  readonly canRedo: boolean
  undo(): void
  redo(): void
  fold(folded: boolean): void
  /** The editable part, as it shows. */
  sampleText(): string
  /** All that shows. */
  shownText(): string
  selectShown(): void
  /** Replaces the code with code from the page. */
  load(source: Source): void
}
