import type { EditorState, Extension } from "@codemirror/state"
import { findMistakes } from "./check"
import { codes, type KotlinDiagnosticCode } from "./codes"
import * as phrases from "./phrases"
import { assertCodes, type CodedDiagnostic, toDiagnostics } from "../report/diagnostics"
import { type LintOptions, viewportLinter } from "../report/viewport-linter"
import { tappedMistakes } from "../ui/tapped-mistakes"

/** A `Diagnostic` of @codemirror/lint, with a stable `code`. */
export type KotlinDiagnostic = CodedDiagnostic<KotlinDiagnosticCode>

/** Any option besides `ignore` is one of @codemirror/lint's `linter`, and so holds for all linters in the editor. */
export interface KotlinLinterConfig extends LintOptions {
  /** The kinds of diagnostic to leave out. */
  ignore?: readonly KotlinDiagnosticCode[]
}

/** Every text of the linter and the hover, in English. Translate them through `EditorState.phrases`. */
export const kotlinLintPhrases: readonly string[] = /* @__PURE__ */ Object.values(phrases)

/**
 * The mistakes in the Kotlin code of `state`, in document order, as far as it has been parsed.
 * There are at most 100; errors go before warnings.
 */
export function kotlinDiagnostics(state: EditorState): KotlinDiagnostic[] {
  return toDiagnostics(state, findMistakes(state, [{ from: 0, to: state.doc.length }]), findMistakes)
}

const complaints = {
  notAnArray: "kotlinLinter: `ignore` has to be an array of codes",
  unknownCode: "kotlinLinter: there is no diagnostic code",
}

/** Shows the mistakes in and around the viewport, with their fixes. */
export function kotlinLinter({ ignore = [], ...options }: KotlinLinterConfig = {}): Extension {
  assertCodes(ignore, codes, complaints)
  const checking = viewportLinter((state, ranges) => {
    const wanted = findMistakes(state, ranges).filter(({ code }) => !ignore.includes(code))
    return toDiagnostics(state, wanted, findMistakes)
  }, options)
  return [checking, tappedMistakes]
}
