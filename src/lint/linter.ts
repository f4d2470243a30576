import type { EditorState, Extension } from "@codemirror/state"
import type { Check } from "../editor/actions"
import { type CodedDiagnostic, toDiagnostics } from "../editor/diagnostics"
import { assertKotlinState, parsedTextOf, wholeTextOf } from "../editor/parsed-text"
import { type LintOptions, viewportLinter } from "../editor/viewport-linter"
import { assertCodes } from "../report/codes"
import { tappedMistakes } from "../ui/tapped-mistakes"
import type { Range } from "../util/ranges"
import { checkSyntax } from "./check"
import { codes, type KotlinDiagnosticCode } from "./codes"
import * as phrases from "./phrases"

/** A `Diagnostic` of @codemirror/lint, with a stable `code`. */
export type KotlinDiagnostic = CodedDiagnostic<KotlinDiagnosticCode>

/** Any option besides `ignore` is one of @codemirror/lint's `linter`, and so holds for all linters in the editor. */
export interface KotlinLinterConfig extends LintOptions {
  /** The kinds of diagnostic to leave out. */
  ignore?: readonly KotlinDiagnosticCode[]
}

/** Every text of the linter and the hover, in English. Translate them through `EditorState.phrases`. */
export const kotlinLintPhrases: readonly string[] = /* @__PURE__ */ Object.values(phrases)

const check: Check = (_state, text, ranges) => checkSyntax(text, ranges)

/** The diagnostics that touch `ranges`, as far as the editor has parsed. */
export function syntaxDiagnostics(
  state: EditorState,
  ranges: readonly Range[],
  ignore: readonly KotlinDiagnosticCode[] = [],
  text = parsedTextOf(state),
): KotlinDiagnostic[] {
  const wanted = checkSyntax(text, ranges).filter(({ code }) => !ignore.includes(code))
  return toDiagnostics(state, wanted, check, text)
}

/** The mistakes in all the Kotlin code of `state`, in document order. There are at most 100; errors go first. */
export function kotlinDiagnostics(state: EditorState): KotlinDiagnostic[] {
  assertKotlinState("kotlinDiagnostics", state)
  return syntaxDiagnostics(state, [{ from: 0, to: state.doc.length }], [], wholeTextOf(state))
}

/** Shows the mistakes in and around the viewport, with their fixes. */
export function kotlinLinter({ ignore = [], ...options }: KotlinLinterConfig = {}): Extension {
  assertCodes("kotlinLinter", ignore, codes)
  return [viewportLinter((state, ranges) => syntaxDiagnostics(state, ranges, ignore), options), tappedMistakes]
}
