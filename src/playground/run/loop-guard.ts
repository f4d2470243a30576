// A frame may share its thread with the page, and then nothing outside can end its loop. So each loop asks for itself.

import { type Token, tokensOf } from "./js-tokens"

/** The frame's function that throws when the program has held the thread for too long, and otherwise gives true. */
export const LoopGuard = "__mayLoop"

/** The index of the token before the condition of a loop whose `(` is at `open`. `for (a of b)` has none. */
function conditionStart(tokens: readonly Token[], open: number): number | undefined {
  if (tokens[open - 1].text === "while") return open
  let depth = 0
  for (let index = open + 1; index < tokens.length && depth >= 0; index++) {
    const { text } = tokens[index]
    if (text === ";" && depth === 0) return index
    if (text === "(" || text === "{") depth++
    if (text === ")" || text === "}") depth--
  }
  return undefined
}

function opensLoop(tokens: readonly Token[], index: number): boolean {
  const keyword = tokens[index - 1]?.text
  return tokens[index].text === "(" && (keyword === "while" || keyword === "for") && tokens[index - 2]?.text !== "."
}

/** `while (a)` becomes `while (__mayLoop(), a)`, and `for (;;)` becomes `for (;__mayLoop();)`. */
export function withGuardedLoops(code: string): string {
  const tokens = tokensOf(code)
  const starts = tokens.flatMap((_, index) => (opensLoop(tokens, index) ? (conditionStart(tokens, index) ?? []) : []))
  let guarded = ""
  let pos = 0
  for (const start of starts.sort((a, b) => a - b)) {
    const hasCondition = tokens[start + 1]?.text !== ";"
    guarded += `${code.slice(pos, tokens[start].to)}${LoopGuard}()${hasCondition ? ", " : ""}`
    pos = tokens[start].to
  }
  return guarded + code.slice(pos)
}
