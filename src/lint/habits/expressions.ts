// Casts, lambdas and the operators on bits.

import { type Fix, replaceWith } from "../../report/finding"
import * as say from "../phrases"
import { expressionEnd, type Habit, type Match, pattern } from "./habit"
import { javaType, kotlinType, javaPrimitives } from "./types"

const brackets = String.raw`\((?:[^()]|\([^()]*\))*\)|\[[^[\]]*\]`

const operand = String.raw`(?:\w+|${brackets})(?:\.\w+|${brackets})*`

/** A number is converted by a call. `as` binds more tightly than any operator that may follow. */
export const cast = pattern(
  say.NoCast,
  String.raw`(?:[=(,+*/-]|\breturn) *(\((${javaType})\) *(?!(?:else|as|in|is)\b)(${operand}))`,
  ({ groups: [, , type, value] }) =>
    javaPrimitives[type] ? `${value}.to${javaPrimitives[type]}()` : `${value} as ${kotlinType(type)}`,
)

function inBraces(match: Match): Fix | undefined {
  const { rest, line } = match
  const names = match.groups[2].replace(/[()]/g, "").trim()
  const { from, to } = match.range(1)
  // Only an argument turns into an interface by itself: val r: Runnable = Runnable { }
  const type = /: ([A-Z][\w.]*)(?:<.*>)? = *$/.exec(line.code.slice(0, from - line.from))?.[1]
  const opening = `${type ? `${type} ` : ""}{${names && ` ${names} ->`}`
  const block = /^ *\{/.exec(rest)
  if (block) return replaceWith({ from, to: to + block[0].length }, opening, say.ChangeToLambda)
  const length = expressionEnd(rest)
  const body = length && line.text.slice(to - line.from, to - line.from + length).trim()
  return body ? replaceWith({ from, to: to + length }, `${opening} ${body} }`, say.ChangeToLambda) : undefined
}

const lambdaParameters = String.raw`[a-z]\w*|\((?:[a-z]\w*(?:, *[a-z]\w*)*)?\)`

/** Java's lambda stands after `=` or among arguments, unlike the arrow of a `when` or of a Kotlin lambda. */
export const bareLambda = pattern(
  say.LambdaInBraces,
  String.raw`^(?!.*\btypealias\b).*?(?: =|\w\((?:[^(){}:]*,)??) *((${lambdaParameters}) *->)`,
  inBraces,
)

/** The code around the first group, as far as its own brackets reach, and without what is in further brackets. */
function codeAtSameDepth(match: Match): string {
  const { line } = match
  const flat = (code: string): string => code.replace(new RegExp(brackets, "g"), "")
  const before = flat(line.code.slice(0, match.range(1).from - line.from))
  return `${before.replace(/.*[([,;]/, "")} ${flat(match.rest).replace(/[)\],;].*/, "")}`
}

/** Infix calls all have one precedence, so there is no fix where Java's order would be lost: a | b & c */
function onBits(message: string, sign: string, word: string): Habit {
  return pattern(message, sign, match => {
    const others = codeAtSameDepth(match)
      .replace(/&&|\|\|/g, "")
      .replaceAll(match.groups[1], "")
    const isMixed = /[&|^]| (<<|>>>?) /.test(others) || /\bcatch\b/.test(match.line.code)
    const isSpaced = match.rest.startsWith(" ")
    return isMixed ? undefined : isSpaced ? word : ` ${word} `
  })
}

export const bitOperators: readonly Habit[] = [
  onBits(say.BitwiseAnd, String.raw`[\w)\]] *(&) *[\w(]`, "and"),
  onBits(say.BitwiseOr, String.raw`[\w)\]] *(\|) *[\w(]`, "or"),
  onBits(say.BitwiseXor, String.raw`[\w)\]] *(\^) *[\w(]`, "xor"),
  onBits(say.Shift, String.raw`[\w)\]] *(<<) *[\w(]`, "shl"),
  onBits(say.Shift, String.raw`[\w)\]] +(>>) +[\w(]`, "shr"),
  onBits(say.Shift, String.raw`[\w)\]] +(>>>) +[\w(]`, "ushr"),
]
