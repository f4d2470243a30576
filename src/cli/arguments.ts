import { parseArgs, type ParseArgsConfig } from "node:util"
import { messageOf, Problem } from "./problem"

export function misuse(problem: string): never {
  throw new Problem(`${problem}\nRun \`codemirror-lang-kotlin --help\` to see how it is used.`)
}

export function parseArguments<Options extends ParseArgsConfig["options"]>(
  args: string[],
  options: Options,
): ReturnType<typeof parseArgs<{ options: Options; allowPositionals: true }>> {
  try {
    return parseArgs({ args, options, allowPositionals: true })
  } catch (error) {
    misuse(messageOf(error))
  }
}
