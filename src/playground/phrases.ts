// All that the playground says to the reader. The English text is also the key of a translation.

import type { EditorState } from "@codemirror/state"

export const phrases = {
  kotlinCode: "Kotlin code",
  otherCode: "Code",
  compiler: "Compiler",
  fixInFrame: "This fix would change code that cannot be edited.",

  run: "Run",
  cancel: "Cancel",
  reset: "Reset",
  undo: "Undo",
  redo: "Redo",
  copy: "Copy",
  copied: "Copied",
  selected: "Selected for copying",
  unfold: "Show all code",
  fold: "Show less",
  expand: "Expand",
  collapse: "Collapse",
  crosslink: "Open in Playground",
  cannotRun: "The $1 target cannot be run here.",
  editorMissing: "The editor could not be loaded. What you type is kept.",
  analysisMissing: "Completion and error checking could not be loaded.",
  kotlinLibraryMissing: "A library could not be loaded, so some mistakes may not be marked.",

  output: "Output",
  canvas: "The program's page",
  close: "Close",
  closeOutput: "Close the output",
  running: "Running…",
  cancelled: "The run was cancelled.",
  noOutput: "The program ended with no output.",
  outputCut: "The rest of the output is not shown.",
  tooMuchOutput: "The program was stopped, because it printed too much.",
  tooLong: "The program was stopped, because it ran for $1 seconds without a break.",

  error: "Error: $1",
  errorIn: "Error in $1: $2",
  line: "line $1",
  hiddenCode: "the hidden code",
  uncaught: 'Exception in thread "main" $1',
  causedBy: "Caused by: $1",
  uncaughtInScript: "Unhandled JavaScript exception: $1",
  uncaughtInWasm: "Unhandled exception: $1",

  testSummary: "$1 of $2 tests passed in $3 s.",
  noTests: "No tests were found.",
  passed: "Passed: $1",
  failed: "Failed: $1",
  expected: "Expected:",
  actual: "Actual:",

  couldNotRun: "Could not run the code. $1",
  unreachable: "The server could not be reached.",
  timedOut: "The server did not answer within $1 seconds.",
  refused: "The server answered with error $1. $2",
  notUnderstood: "The server's answer could not be understood.",
  libraryMissing: "The script $1 could not be loaded.",
  notStarted: "The browser did not start the program.",
}

export type PhraseName = keyof typeof phrases

/** An editor's state, or the settings of a sample that may have no editor. */
export type Translator = Pick<EditorState, "phrase">

/** Translates as a state with these `EditorState.phrases` does. */
export function translatorOf(translations: Readonly<Record<string, string>>): Translator {
  return {
    phrase(text, ...values: (string | number)[]) {
      const translated = Object.keys(translations).includes(text) ? translations[text] : text
      return translated.replace(/\$(\$|\d*)/g, (whole, place: string) =>
        place === "$" ? "$" : String(values[Number(place || 1) - 1] ?? whole),
      )
    },
  }
}

/** The phrase in the reader's language, with `values` in place of `$1`, `$2` and so on. */
export function say(translator: Translator, name: PhraseName, ...values: (string | number)[]): string {
  return translator.phrase(phrases[name], ...values)
}

/** Why a program could not be run, in terms that are meant for the reader. */
export class RunFailure extends Error {
  constructor(
    readonly phrase: PhraseName,
    readonly values: readonly (string | number)[] = [],
  ) {
    super(phrase)
  }
}
