// Turns findings into the diagnostics of @codemirror/lint.

import type { Action, Diagnostic } from "@codemirror/lint"
import type { EditorState } from "@codemirror/state"
import type { Range } from "../syntax/readers"
import { type Check, toAction } from "./actions"
import { type Finding, fixesOf } from "./finding"
import { isTranslated, type Message, translate } from "./message"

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

/**
 * In document order. Where there are too many, errors are kept before warnings.
 * `check` is what gave the findings. It finds a fix again once the text has changed.
 */
export function toDiagnostics<Code extends string>(
  state: EditorState,
  findings: readonly Finding<Code>[],
  check?: Check,
): CodedDiagnostic<Code>[] {
  const byImportance = [...findings].sort((a, b) => rank(a) - rank(b) || byPosition(a, b))
  const kept = byImportance.slice(0, MaxDiagnostics).sort(byPosition)
  return kept.map(finding => toDiagnostic(state, finding, check))
}

function toDiagnostic<Code extends string>(
  state: EditorState,
  finding: Finding<Code>,
  check: Check | undefined,
): CodedDiagnostic<Code> {
  const { from, to, severity, code, fixes } = finding
  const diagnostic = {
    from,
    to,
    severity,
    code,
    source: "Kotlin",
    message: translate(state, messageFor(state, finding)),
  }
  const toActions = (): Action[] => fixesOf(finding).map(fix => toAction(state, finding, fix, check))
  if (!fixes.some(offer => typeof offer === "function")) return { ...diagnostic, actions: toActions() }
  let actions: readonly Action[] | undefined
  return {
    ...diagnostic,
    get actions() {
      return (actions ??= toActions())
    },
    set actions(given) {
      actions = given
    },
  }
}

function messageFor(state: EditorState, { message, fallback }: Finding): Message {
  return fallback && !isTranslated(state, message) && isTranslated(state, fallback) ? fallback : message
}
