import { syntaxTree } from "@codemirror/language"
import { type Action, type Diagnostic, linter } from "@codemirror/lint"
import type { EditorState, Extension } from "@codemirror/state"
import type { SyntaxNode } from "@lezer/common"
import { textOf } from "../syntax/readers"
import { regionsOf } from "../syntax/region"
import type { Finding, Fix } from "./finding"
import { checkNumber } from "./numbers"
import { survey } from "./survey"
import { syntaxErrors } from "./syntax-errors"

const MaxDiagnostics = 100

/**
 * The mistakes in the Kotlin code of `state`, in document order, as far as it has been parsed.
 * There are at most 100; errors go before warnings.
 */
export function kotlinDiagnostics(state: EditorState): Diagnostic[] {
  const byPosition = (a: Finding, b: Finding): number => a.from - b.from
  return regionsOf(state)
    .flatMap(({ top }) => check(state, top))
    .sort((a, b) => Number(!!a.severity) - Number(!!b.severity) || byPosition(a, b))
    .slice(0, MaxDiagnostics)
    .sort(byPosition)
    .map(finding => toDiagnostic(state, finding))
}

/** Shows `kotlinDiagnostics` in an editor, with their fixes. */
export function kotlinLinter(): Extension {
  return linter(view => kotlinDiagnostics(view.state), {
    delay: 400,
    needsRefresh: update => syntaxTree(update.state) !== syntaxTree(update.startState),
  })
}

function check(state: EditorState, top: SyntaxNode): Finding[] {
  const { doc } = state,
    parsed = syntaxTree(state).length,
    complete = parsed >= doc.length || top.to < parsed - 1
  const found = survey(doc, top)
  for (const [, name] of doc
    .sliceString(complete ? doc.length : parsed)
    .matchAll(/\b(?:class|interface|object|typealias)\s+(\w+)/g)) {
    found.ownTypes.add(name)
  }
  const syntax = syntaxErrors(doc, top, found, complete, MaxDiagnostics)
  // The literal at the end of a partial tree may be the start of a longer expression.
  const numbers = found.numbers.flatMap(
    node => ((complete || node.to < parsed - 1) && checkNumber(doc, node, type => found.ownTypes.has(type))) || [],
  )
  // What looks like a literal inside curly quotes or after a stray quote is only text.
  const literals = [...found.literalFindings, ...numbers].filter(
    ({ from, to }) => !syntax.some(outer => outer.from <= from && to <= outer.to),
  )
  return syntax.concat(literals)
}

function toDiagnostic(state: EditorState, { from, to, message, severity, fixes = [] }: Finding): Diagnostic {
  return {
    from,
    to,
    message,
    severity: severity ?? "error",
    source: "Kotlin",
    actions: fixes.map(fix => toAction(state, from, fix)),
  }
}

function toAction({ doc }: EditorState, origin: number, fix: Fix): Action {
  const replaced = textOf(doc, fix)
  return {
    name: fix.name,
    apply(view, from) {
      // The document may have changed since, and the diagnostic has moved with it.
      const range = { from: fix.from + from - origin, to: fix.to + from - origin },
        { state } = view
      if (state.readOnly || range.from < 0 || range.to > state.doc.length || textOf(state.doc, range) !== replaced)
        return
      view.dispatch({
        changes: { ...range, insert: state.toText(fix.insert.replace("\n", state.lineBreak)) },
        userEvent: "input.fix",
      })
    },
  }
}
