// Turns findings into the diagnostics of @codemirror/lint.

import type { Action, Diagnostic } from "@codemirror/lint"
import type { EditorState } from "@codemirror/state"
import type { Finding } from "../report/finding"
import { shownFindings } from "../report/limit"
import type { ParsedText } from "../syntax/parsed-text"
import { Actions, type Check } from "./actions"
import { translate } from "./phrases"

export interface CodedDiagnostic<Code extends string> extends Diagnostic {
  /**
   * The kind of mistake. Unlike the message, it is the same in every release and human language.
   * It is always set, and optional only so that a host can add its own diagnostics to a list of these.
   */
  code?: Code
}

/** `check` is what gave the findings in `text`. It finds a fix again once the text has changed. */
export function toDiagnostics<Code extends string>(
  state: EditorState,
  findings: readonly Finding<Code>[],
  check?: Check,
  text?: ParsedText,
): CodedDiagnostic<Code>[] {
  if (!findings.length) return []
  const actions = new Actions(state, check, text)
  return shownFindings(findings).map(finding => toDiagnostic(finding, translate(state, finding.message), actions))
}

/** Fixes take some work, so they are made when `actions` is first read. */
function toDiagnostic<Code extends string>(
  finding: Finding<Code>,
  message: string,
  maker: Actions,
): CodedDiagnostic<Code> {
  const { from, to, severity, code, isFaded } = finding
  let actions: readonly Action[] | undefined
  return {
    from,
    to,
    severity,
    code,
    source: "Kotlin",
    message,
    ...(isFaded && { markClass: "cm-kotlin-unused" }),
    get actions() {
      return (actions ??= maker.of(finding))
    },
    set actions(given) {
      actions = given
    },
  }
}
