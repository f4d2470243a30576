// A function to put statements in, so that the tests of refactorings need show only those.

import { outcomes } from "./check"

const before = `var count = 0
fun next() = ++count
val noisy get() = next()
class Loud { override fun toString() = "\${next()}" }
enum class Color { RED, GREEN, BLUE }
fun takesLong(l: Long) {}
fun takesList(l: List<String>) {}
fun f(a: Int, b: Int, s: String, n: String?, xs: List<Int>) {
`

export const inFunction = (statements: string) => `${before}${statements.replace(/^(?=.)/gm, "    ")}\n}`

/** The statements after an action, and behind a `}` whatever it adds below the function. */
export function bodyAfter(action, statements: string) {
  const text = outcomes(action, inFunction(statements))[0]?.text
  return text?.slice(before.length).replace(/^([^]*?)\n\}([^]*)/, (_, body, rest) => {
    return body.replace(/^ {4}/gm, "") + (rest && `\n}${rest}`)
  })
}
