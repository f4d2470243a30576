// A member after a template without braces: "$name.le" becomes "${name.length}".

import { CompletionContext, type CompletionResult, type CompletionSource } from "@codemirror/autocomplete"
import type { ChangeDesc, ChangeSpec, EditorState, Transaction } from "@codemirror/state"
import { offeredUnasked } from "../language/completion/keep-enter"
import { parsedRegionAt } from "../language/parsed"
import type { Pair } from "../language/typing/supplied"
import { literalAt } from "../syntax/literals"
import { closest } from "../syntax/navigation"
import { is } from "../syntax/nodes"

/** How far before the cursor the dot is looked for. */
const MaxMemberLength = 100

/** Where the name starts in `"$name.le¦"`. */
function templateNameBefore(state: EditorState, pos: number): number | undefined {
  const member = /\??\.[\p{L}\p{Nd}_]*$/u.exec(state.sliceDoc(Math.max(0, pos - MaxMemberLength), pos))
  const region = member && parsedRegionAt(state, pos)
  if (!region || !literalAt(region, pos)) return undefined
  const dot = pos - member[0].length
  const template = closest(region.top.resolve(dot, -1), node => is(node, "Interpolation"))
  const prefix = template?.firstChild
  return template?.to === dot && is(prefix, "InterpolationPrefix") ? prefix?.to : undefined
}

/** Puts braces around each such member at a cursor. With `wholeWord` they also take in the letters after it. */
export function withTemplateBraces(state: EditorState, wholeWord = false): Transaction | undefined {
  const changes = state.selection.ranges.flatMap(({ from, to }): ChangeSpec[] => {
    const name = templateNameBefore(state, from)
    if (name === undefined) return []
    const end = (wholeWord && state.wordAt(to)?.to) || to
    return [
      { from: name, insert: "{" },
      { from: end, insert: "}" },
    ]
  })
  return changes.length ? state.update({ changes, filter: false }) : undefined
}

/** Where those braces stand after further changes. */
export function bracePairs(braces: ChangeDesc, later: ChangeDesc): Pair[] {
  const positions: number[] = []
  braces.iterChangedRanges((_, __, from) => positions.push(later.mapPos(from, 1)))
  return positions.flatMap((open, index) => (index % 2 ? [] : { open, close: positions[index + 1] }))
}

/** Makes a source that offers what `source` would if the braces were there. */
export function inTemplates(source: (context: CompletionContext) => CompletionResult | null): CompletionSource {
  return ({ state, pos, explicit, view }) => {
    // A dot alone mostly ends a sentence.
    if (!view || (!explicit && state.sliceDoc(pos - 1, pos) === ".")) return null
    const braced = templateNameBefore(state, pos) !== undefined && withTemplateBraces(state)
    if (!braced) return null
    const inside = braced.changes.mapPos(pos, -1)
    const result = source(new CompletionContext(braced.state, inside, explicit, view))
    const place = offeredUnasked.get(braced.newDoc)
    if (!result) return null
    const from = result.from + pos - inside
    if (place) offeredUnasked.set(state.doc, { ...place, from })
    return { ...result, from, update: undefined }
  }
}
