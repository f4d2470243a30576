// The outcome of a run, as elements. All that comes from the server or the program stays text.

import type { EditorState } from "@codemirror/state"
import type { Target } from "../markup/targets"
import { type PhraseName, type RunFailure, say } from "../phrases"
import {
  type CompilerMessage,
  type Exception,
  isHiddenFile,
  MainFile,
  type Output,
  type RunResult,
  type StackFrame,
  type TestResult,
} from "../server/protocol"
import { part } from "./dom"
import type { Places } from "./places"

type Content = Node | string

/** More than this is cut, so that a flood of output cannot freeze the page. */
export const MaxText = 200_000
const MaxParts = 2_000

export function notice(state: EditorState, name: PhraseName, ...values: number[]): HTMLElement {
  return part("div", "notice", say(state, name, ...values))
}

export class Report {
  /** Whether the output has passed a limit. */
  isCut = false
  private textLeft = MaxText
  private partsLeft = MaxParts
  private lastStream: Output["stream"] | undefined

  constructor(
    private readonly state: EditorState,
    private readonly places: Places,
  ) {}

  failure({ phrase, values }: RunFailure): HTMLElement {
    const reason = say(this.state, phrase, ...values).trim()
    return part("div", "error", say(this.state, "couldNotRun", reason))
  }

  scriptException(message: string, { script }: Target): HTMLElement {
    const phrase = script === "module" ? "uncaughtInWasm" : "uncaughtInScript"
    return part("div", "error", say(this.state, phrase, message.slice(0, MaxText)))
  }

  /** Warnings are left to the marks in the code. */
  result({ messages, output, tests, exception }: RunResult): HTMLElement[] {
    const errors = messages.filter(({ severity }) => severity === "error")
    return [
      ...errors.slice(0, MaxParts).map(error => this.error(error)),
      ...(tests.length ? [this.summary(tests)] : []),
      ...tests.slice(0, MaxParts).map(test => this.test(test)),
      ...this.output(output),
      ...(exception ? [this.exception(exception, "uncaught")] : []),
    ]
  }

  /** The limits hold for all calls together. */
  output(pieces: readonly Output[]): HTMLElement[] {
    const parts: HTMLElement[] = []
    for (const [index, { stream, text }] of pieces.entries()) {
      if (this.isCut) break
      parts.push(part("span", `std${stream}`, text.slice(0, this.textLeft)))
      this.textLeft -= text.length
      // A program that prints for a long time makes many calls, and each goes on with the part before it.
      if (index > 0 || stream !== this.lastStream) this.partsLeft--
      this.lastStream = stream
      this.isCut = this.textLeft < 0 || this.partsLeft < 0
      if (this.isCut) parts.push(notice(this.state, "outputCut"))
    }
    return parts
  }

  private error({ file, message, interval }: CompilerMessage): HTMLElement {
    const { state } = this
    const lineLabel = (number: number): string => say(state, "line", number)
    const fileLabel = isHiddenFile(file) ? say(state, "hiddenCode") : file
    let place: Content = file === MainFile ? "" : fileLabel
    if (interval && file === MainFile) place = this.places.link(interval.start, lineLabel)
    else if (interval && file) place = `${fileLabel}, ${lineLabel(interval.start.line + 1)}`
    const content = place ? this.sentence("errorIn", place, message) : this.sentence("error", message)
    return part("div", "error", ...content)
  }

  /** A phrase whose values may be elements. */
  private sentence(name: PhraseName, ...values: Content[]): Content[] {
    const pieces = say(this.state, name).split(/\$(\d)/)
    return pieces.map((piece, index) => (index % 2 ? (values[Number(piece) - 1] ?? "") : piece))
  }

  /** `lead` is the phrase to start with, if any. */
  private exception({ name, message, frames, cause }: Exception, lead?: PhraseName): HTMLElement {
    const title = (message ? `${name}: ${message}` : name).slice(0, MaxText)
    const element = part("div", "error", lead ? say(this.state, lead, title) : title)
    element.append(...frames.slice(0, MaxParts).flatMap(frame => this.frame(frame)))
    if (cause) element.append("\n", this.exception(cause, "causedBy"))
    return element
  }

  private frame(frame: StackFrame): Content[] {
    // The class of a file's top-level functions is named after the file.
    const method = frame.method.replace(/\bHiddenDependency\d+Kt[.$]/, "")
    return [`\n    at ${method}(`, this.placeOf(frame), ")"]
  }

  private placeOf({ file, line }: StackFrame): Content {
    const label = (number: number): string => `${file}:${number}`
    if (isHiddenFile(file)) return say(this.state, "hiddenCode")
    if (!line) return file
    if (file !== MainFile) return label(line)
    // The JVM numbers the lines of an inlined function, such as `first { }`, on from the end of the file.
    return this.places.hasCodeOn(line) ? this.places.link({ line: line - 1 }, label) : file
  }

  private summary(tests: readonly TestResult[]): HTMLElement {
    const passed = tests.filter(test => test.passed).length
    const seconds = tests.reduce((sum, test) => sum + test.milliseconds, 0) / 1000
    return part("div", "summary", say(this.state, "testSummary", passed, tests.length, seconds))
  }

  private test({ name, passed, output, failure, exception }: TestResult): HTMLElement {
    const outcome = passed ? "passed" : "failed"
    const details = part("div", "details", ...this.output(output))
    if (failure) details.append(...this.assertion(failure))
    if (exception) details.append(this.exception(exception))
    return part("div", "test", part("div", outcome, say(this.state, outcome, name)), details)
  }

  private assertion({ name, message, expected, actual, frames }: NonNullable<TestResult["failure"]>): HTMLElement[] {
    const value = (label: PhraseName, text: string): HTMLElement[] => [
      part("span", "notice", say(this.state, label)),
      part("span", label, text.slice(0, MaxText)),
    ]
    const reason = part("div", "reason", (message || name).slice(0, MaxText))
    // The frames above the first in the sample are JUnit's own.
    const ownFrame = frames.find(({ file }) => file === MainFile)
    if (ownFrame) reason.append(...this.frame(ownFrame))
    if (!expected && !actual) return [reason]
    return [reason, part("div", "comparison", ...value("expected", expected), ...value("actual", actual))]
  }
}
