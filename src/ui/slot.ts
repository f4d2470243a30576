import {
  type EditorState,
  type Extension,
  type Facet,
  Prec,
  StateEffect,
  StateField,
  type Transaction,
} from "@codemirror/state"
import { type EditorView, keymap } from "@codemirror/view"
import { styles } from "./styles"

/** A place for one tooltip or panel. It adds itself to an editor when first used, so that commands work anywhere. */
export class Slot<T> {
  private readonly effect = StateEffect.define<T | null>()
  private readonly field: StateField<T | null>

  /** `keep` says what becomes of the content in a transaction. By default Escape closes it. */
  constructor(
    facet: Facet<T | null, unknown>,
    keep: (content: T, transaction: Transaction) => T | null,
    extension: Extension = keymap.of([{ key: "Escape", run: view => this.close(view) }]),
  ) {
    this.field = StateField.define<T | null>({
      create: () => null,
      update: (content, transaction) => {
        const effect = transaction.effects.find(each => each.is(this.effect))
        return effect ? effect.value : content && keep(content, transaction)
      },
      provide: field => [facet.from(field), styles, Prec.high(extension)],
    })
  }

  /** For an editor that should lose the content along with the extension that shows it. */
  get extension(): Extension {
    return this.field
  }

  isOpen(state: EditorState): boolean {
    return !!state.field(this.field, false)
  }

  open(view: EditorView, content: T, ...effects: StateEffect<unknown>[]): true {
    if (view.state.field(this.field, false) === undefined) effects.push(StateEffect.appendConfig.of(this.field))
    view.dispatch({ effects: [...effects, this.effect.of(content)] })
    return true
  }

  /** Tells whether there was anything to close. */
  close(view: EditorView): boolean {
    const isOpen = this.isOpen(view.state)
    if (isOpen) view.dispatch({ effects: this.effect.of(null) })
    return isOpen
  }
}
