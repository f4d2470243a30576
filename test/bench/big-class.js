const MemberLines = 5

const member = number => `\
    fun step${number}(items: List<Int>, limit: Long = ${number}L): Int {
        val sum = items.filter { it > 0xFF }.sum()
        if (sum > limit) println("over $sum")
        return sum
    }
`

/** One class of that many lines, and the end of a name in the middle of it. */
export function bigClass(lines) {
  const members = Array.from({ length: lines / MemberLines }, (_, number) => member(number))
  const text = `class Big {\n${members.join("")}}\n`
  return { text, pos: text.indexOf("return sum", text.length >> 1) + "return sum".length }
}
