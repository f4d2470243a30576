// A list outlives edits by others, and serves all cursors. So what an option writes is worked out when it is picked,
// for each cursor, from the text as it is then.

import {
  acceptCompletion,
  closeCompletion,
  type Completion,
  CompletionContext,
  pickedCompletion,
} from "@codemirror/autocomplete"
import {
  type ChangeSet,
  EditorSelection,
  type EditorState,
  type Extension,
  Prec,
  type SelectionRange,
} from "@codemirror/state"
import { type EditorView, keymap } from "@codemirror/view"
import { parsedTextOf } from "../editor/parsed-text"
import type { Request } from "../language/completion/request"
import { changeSetOf, withHostPrefix } from "../report/fixes"
import type { Insertion, Option } from "./option"
import { announce, cursorIn, textOf, type Written } from "./retyping"
import { Cursor, noSuffix, type Suffix, suffixFor } from "./suffixes"
import { bracePairs, withTemplateBraces } from "./templates"

/** Gives the options with a label that are on offer at a cursor. There is no request in a comment. */
export type Finder = (
  context: CompletionContext,
  label: string,
) => { readonly request?: Request; readonly options: readonly Option[] } | undefined

export type Apply = Exclude<Completion["apply"], string | undefined>

/** The editors in which Tab is picking an option. */
const replacesWord = new WeakSet<EditorView>()

function acceptInPlaceOfWord(view: EditorView): boolean {
  replacesWord.add(view)
  try {
    return acceptCompletion(view)
  } finally {
    replacesWord.delete(view)
  }
}

/** With no option selected the key goes on: to a snippet's next field, to the host's binding or to the browser. */
export const acceptOnTab: Extension = Prec.highest(keymap.of([{ key: "Tab", run: acceptInPlaceOfWord }]))

/** At a cursor where the option is not offered, only its name is written. "remaining branches" has no name. */
function insertionOf(picked: Option, found: ReturnType<Finder>, following: string): Insertion | undefined {
  // An option has no importFrom once it is imported.
  const alike =
    found?.options.filter(({ importFrom }) => importFrom === undefined || importFrom === picked.importFrom) ?? []
  const option =
    picked.type === "keyword" ? picked : (alike.find(({ detail }) => detail === picked.detail) ?? alike.at(0))
  if (!option || !found) return picked.type === "text" ? undefined : { text: picked.apply ?? picked.label }
  const name = option.apply ?? option.label
  return {
    suffix: found.request && suffixFor(option, found.request, following),
    ...(option.write?.(name) ?? { text: name }),
  }
}

/** What takes the place of the word at one cursor. */
interface Replacement extends Insertion {
  readonly from: number
  readonly to: number
  readonly suffix: Suffix
}

/** What has been picked, and for which word. */
interface Choice {
  readonly view: EditorView
  readonly option: Option
  readonly find: Finder
  readonly word: string
}

function replacementAt(state: EditorState, cursor: SelectionRange, choice: Choice): Replacement | undefined {
  const { view, option, find, word } = choice
  const from = cursor.from - word.length
  if (from < 0 || state.sliceDoc(from, cursor.from) !== word) return undefined
  const rest = state.sliceDoc(cursor.to, state.doc.lineAt(cursor.to).to)
  const replaced = replacesWord.has(view) ? rest.search(/[^\p{L}\p{Nd}_]|$/u) : 0
  const found = find(new CompletionContext(state, cursor.from, true, view), option.label)
  const insertion = insertionOf(option, found, rest.slice(replaced))
  return insertion && { from, to: cursor.to + replaced, ...insertion, suffix: insertion.suffix ?? noSuffix }
}

/** Where nothing is left to type in the braces that a template has been given, the cursor goes after them. */
function pastBrace(replacement: Replacement, braces: ChangeSet): Replacement {
  const { to, suffix } = replacement
  if (!suffix.text.endsWith(Cursor) || !braces.invertedDesc.touchesRange(to)) return replacement
  return { ...replacement, to: to + 1, suffix: { text: `${textOf(suffix)}}${Cursor}` } }
}

interface Outcome {
  readonly changes: ChangeSet
  readonly selection: EditorSelection
  readonly suffixes: readonly Written[]
}

/** There is one replacement for each cursor. Where it is undefined, the cursor stays. */
function layOut(state: EditorState, replacements: readonly (Replacement | undefined)[]): Outcome {
  const host = parsedTextOf(state)
  const made = replacements.filter(each => each !== undefined)
  const words = changeSetOf(host, {
    changes: made.map(({ from, to, text, suffix }) => ({ from, to, insert: text + textOf(suffix) })),
  })
  // The additions are keyed by their content, since all cursors may need the same import.
  const additions = new Map(made.flatMap(({ additions = [] }) => additions).map(each => [JSON.stringify(each), each]))
  const added = changeSetOf(host, { changes: [...additions.values()] }).map(words, true)

  const suffixes: Written[] = []
  const ranges = replacements.map((replacement, index) => {
    if (!replacement) return state.selection.ranges[index].map(words).map(added)
    const { from, text, selected, cursor, suffix } = replacement
    const start = added.mapPos(words.mapPos(from, -1), 1)
    const positionOf = (offset: number): number =>
      start + withHostPrefix(host, { from, to: from, insert: text.slice(0, offset) }).length
    if (selected) {
      const anchor = positionOf(text.indexOf(selected))
      return EditorSelection.range(anchor, anchor + selected.length)
    }
    if (cursor !== undefined) return EditorSelection.cursor(positionOf(cursor))
    const written = { from: positionOf(text.length), suffix }
    suffixes.push(written)
    return EditorSelection.cursor(cursorIn(written))
  })
  return {
    changes: words.compose(added),
    selection: EditorSelection.create(ranges, state.selection.mainIndex),
    suffixes,
  }
}

export function applyAnew(option: Option, find: Finder): Apply {
  return (view: EditorView, completion, from, to) => {
    const choice = { view, option, find, word: view.state.sliceDoc(from, to) }
    const braced = withTemplateBraces(view.state, replacesWord.has(view))
    const state = braced?.state ?? view.state
    const replacements = state.selection.ranges.map(cursor => {
      const replacement = replacementAt(state, cursor, choice)
      return replacement && braced ? pastBrace(replacement, braced.changes) : replacement
    })
    if (!replacements.some(Boolean)) return void closeCompletion(view)

    const { changes, selection, suffixes } = layOut(state, replacements)
    view.dispatch({
      changes: braced?.changes.compose(changes) ?? changes,
      selection,
      annotations: [
        pickedCompletion.of(completion),
        ...announce(suffixes, braced && bracePairs(braced.changes, changes)),
      ],
      userEvent: "input.complete",
      scrollIntoView: true,
    })
  }
}
