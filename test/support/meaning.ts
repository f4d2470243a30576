// Compares our names, types and errors with the compiler's, for a program as `resolveAll` gives it.

import { symbolAt } from "../../src/analysis/questions"
import { placeOf } from "../measure/tools"
import { stateOf } from "./editor"

const Elsewhere = -1
const Implicit = -2

/** For each use of a name: whether it is declared in the file, and what is wrong with our answer, if anything. */
export function compareNames(program, extension) {
  const state = stateOf(program.text, extension)
  const uses = program.refs.filter(([, , , declared]) => declared !== Implicit)
  return uses.map(([from, , , declared]) => {
    const given = symbolAt(state, from)?.definition?.from ?? Elsewhere
    const isWrong = given !== declared && given !== Elsewhere
    const fault = given !== declared && `${isWrong ? "wrong" : "no"} definition for ${placeOf(program, from)}`
    return { isOwn: declared !== Elsewhere, isWrong, fault }
  })
}

/** For each use of a name from a library: a fault if we do not know what it is. */
export function compareLibraryNames(program, extension) {
  const state = stateOf(program.text, extension)
  const uses = program.refs.filter(([, , kind, declared]) => declared === Elsewhere && kind !== "other")
  return uses.map(([from]) => {
    const isKnown = (symbolAt(state, from)?.kind ?? "unknown") !== "unknown"
    return { fault: !isKnown && `unknown name ${placeOf(program, from)}` }
  })
}

/** Without spaces, qualifiers and the names of a function type's parameters. */
const plain = type => type.replace(/\b\w+: |\b(?:[A-Za-z]\w*\.)+(?=[A-Z])|\s/g, "")

/** Platform types, intersections and anonymous objects have no spelling in Kotlin. */
const hasSpelling = type => !/[!&]|<anonymous>|Captured/.test(type)

/** For each variable without a written type: what is wrong with our answer, if anything. */
export function compareTypes(program, extension) {
  const state = stateOf(program.text, extension)
  const variables = program.vars.filter(([, , type]) => hasSpelling(type))
  return variables.map(([from, , type]) => {
    const given = symbolAt(state, from)?.type
    const isRight = !!given && plain(given) === plain(type)
    const fault = !isRight && `${given ?? "no type"}, not ${type}, for ${placeOf(program, from)}`
    return { isWrong: !!given && !isRight, fault }
  })
}

export const lineOf = (text, pos) => text.slice(0, pos).split("\n").length

/** Whether one of the compiler's diagnostics covers the line on which ours starts. */
export function sharesLine({ text }, theirs, { from }) {
  const line = lineOf(text, from)
  return theirs.some(([start, end]) => lineOf(text, start) <= line && line <= lineOf(text, end))
}
