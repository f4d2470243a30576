// Reads the options on the script's own tag.

import { entriesOf } from "../markup/settings"
import type { PlaygroundOptions } from "../types"

const textOptions = ["server", "version", "compilerVersion", "theme", "args"] as const
const numberOptions = ["timeout", "indent"] as const
const flagOptions = [
  "highlightOnly",
  "lines",
  "autoIndent",
  "matchBrackets",
  "autoComplete",
  "onFlyHighLight",
  "keepEdits",
] as const

function readPhrases(json: string): PlaygroundOptions["phrases"] {
  try {
    return { ...(JSON.parse(json) as Record<string, string>) }
  } catch {
    reportError(new SyntaxError("The playground's data-phrases is not JSON"))
    return undefined
  }
}

export function optionsOn({ dataset, nonce }: HTMLOrSVGElement): PlaygroundOptions {
  const options: PlaygroundOptions = { nonce }
  for (const name of textOptions) options[name] = dataset[name]
  for (const name of numberOptions) if (name in dataset) options[name] = Number(dataset[name])
  for (const name of flagOptions) if (name in dataset) options[name] = dataset[name] !== "false"
  if (dataset.highlightOnly === "nocursor") options.highlightOnly = "nocursor"
  if (dataset.libraries) options.libraries = entriesOf(dataset.libraries)
  if (dataset.phrases) options.phrases = readPhrases(dataset.phrases)
  return options
}
