// Turns findings into the diagnostics of @codemirror/lint.

import type { Action, Diagnostic } from "@codemirror/lint"
import { type EditorState, Text } from "@codemirror/state"
import { type Range, textOf } from "../syntax/readers"
import { regionAt } from "../syntax/region"
import type { Change, Finding, Fix } from "./finding"
import { isTranslated, type Message, translate } from "./message"
import { span } from "./ranges"

export interface CodedDiagnostic<Code extends string> extends Diagnostic {
  /**
   * The kind of mistake. Unlike the message, it is the same in every release and human language.
   * It is always set, and optional only so that a host can add its own diagnostics to a list of these.
   */
  code?: Code
}

/** Checks a host's `ignore` option. Each linter words the complaints in its own way. */
export function assertCodes(
  list: unknown,
  codes: readonly string[],
  complaints: { notAnArray: string; unknownCode: string },
): void {
  if (!Array.isArray(list)) throw new TypeError(complaints.notAnArray)
  for (const code of list as string[]) {
    if (!codes.includes(code)) throw new RangeError(`${complaints.unknownCode} "${code}"`)
  }
}

export const MaxDiagnostics = 100

const byPosition = (a: Range, b: Range): number => a.from - b.from

const rank = ({ severity }: Finding): number => (severity === "error" ? 0 : 1)

/** In document order. Where there are too many, errors are kept before warnings. */
export function toDiagnostics<Code extends string>(
  state: EditorState,
  findings: readonly Finding<Code>[],
): CodedDiagnostic<Code>[] {
  const byImportance = [...findings].sort((a, b) => rank(a) - rank(b) || byPosition(a, b))
  const kept = byImportance.slice(0, MaxDiagnostics).sort(byPosition)
  return kept.map(finding => ({
    from: finding.from,
    to: finding.to,
    severity: finding.severity,
    code: finding.code,
    source: "Kotlin",
    message: translate(state, messageFor(state, finding)),
    actions: finding.fixes.map(fix => toAction(state, finding, fix)),
  }))
}

function messageFor(state: EditorState, { message, fallback }: Finding): Message {
  return fallback && !isTranslated(state, message) && isTranslated(state, fallback) ? fallback : message
}

function toAction(checked: EditorState, finding: Range, { name, changes }: Fix): Action {
  return {
    name: translate(checked, name),
    apply(view, from) {
      // The document may have been edited since. The fix still holds if all that it spans has only moved.
      const moved = <T extends Range>(range: T): T => shifted(range, from - finding.from)
      const extent = changes.reduce(span, finding)
      const { doc, readOnly } = view.state
      const now = moved(extent)
      if (readOnly || now.from < 0 || now.to > doc.length || textOf(doc, now) !== textOf(checked.doc, extent)) return
      view.dispatch({
        changes: changes.map(change => moved({ ...change, insert: withHostPrefix(checked, change) })),
        userEvent: "input.fix",
      })
    },
  }
}

function shifted<T extends Range>(range: T, offset: number): T {
  return { ...range, from: range.from + offset, to: range.to + offset }
}

function withHostPrefix(state: EditorState, { from, insert }: Change): Text {
  const prefix = regionAt(state, from)?.prefix ?? ""
  const [first, ...rest] = insert.split("\n")
  // The last line runs on into the document's text, so it is not blank even if nothing is inserted on it.
  const prefixed = rest.map((line, i) => (line || i === rest.length - 1 ? prefix + line : prefix.trimEnd()))
  return Text.of([first, ...prefixed])
}
