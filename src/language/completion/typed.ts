import type { Completion, CompletionContext } from "@codemirror/autocomplete"
import { type EditorState, Facet } from "@codemirror/state"
import type { Place } from "./place"
import type { PlaceKind, Spot } from "./place-kind"
import type { Supplier } from "./source"

/** What `kotlinStdlib` decides otherwise, since it knows types and has more to offer. */
export interface TypedCompletion {
  /** The file's own names, with inferred types. */
  readonly ownNames: Supplier
  /** The keywords and snippets, ranked among the names. */
  readonly keywords: Supplier
  /** What may be typed where `kotlin()` alone has nothing to offer. */
  readonly furtherKind: (spot: Spot) => PlaceKind | null
  /** Whether a list opens by itself inside a word, or where a new name may be starting. */
  readonly opensAnyway: (place: Place, context: CompletionContext) => boolean
  /** Whether an Enter after the word is to break the line. */
  readonly looksFinished: (state: EditorState, place: Place, options: readonly Completion[]) => boolean
}

export const typedCompletion = Facet.define<TypedCompletion, TypedCompletion | undefined>({ combine: all => all[0] })
