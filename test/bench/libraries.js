// What libraries cost: a file that does not use them, and the first use of a package.

import assert from "node:assert/strict"
import { bigClass } from "./big-class.js"
import { withPage } from "./page.js"
import { median } from "./race.js"

const Pages = 3

/** Each completes after a dot, and has one slip for the linter. */
const firstUses = {
  "java.time": "LocalDate.now().plusDays(1).atStartOfDay(ZoneId.systemDefault())",
  "java.util": "Collections.unmodifiableList(Arrays.asList(Calendar.getInstance()))[0]",
  "java.util.concurrent": "CompletableFuture.supplyAsync { ConcurrentHashMap<String, Int>() }.get()",
  "java.nio.file": 'Files.lines(Paths.get("a")).filter { it.isEmpty() }',
  "kotlinx.coroutines.flow": "flowOf(1).map { it * 2 }.combine(flowOf(2)) { a, b -> a + b }",
}

const program = (header, value) => `${header}\nfun main() {\n    val a = ${value}\n    a.¦toString()\n    a.slip()\n}\n`

async function gapOf(page, text) {
  const { gap, hasAnswered } = await page.evaluate(text => window.bench.show(text), text)
  assert.ok(hasAnswered, `The editor did not answer for\n${text}`)
  return gap
}

/** In a new page, where only the standard library has been used. */
function firstUseGaps() {
  return withPage("pages/libraries.js", async page => {
    for (const value of ['listOf(1).map { "$it" }', '"a".trim()']) await gapOf(page, program("", value))
    const gaps = []
    for (const [name, value] of Object.entries(firstUses))
      gaps.push(await gapOf(page, program(`import ${name}.*`, value)))
    return gaps
  })
}

export async function libraryRows() {
  const { text } = bigClass(1_000)
  const [without, withJdk] = await withPage("pages/libraries.js", page =>
    page.evaluate(text => window.bench.check(text), text),
  )
  const runs = []
  for (let count = 0; count < Pages; count++) runs.push(await firstUseGaps())
  const firstUseRows = Object.keys(firstUses).map((name, index) => [
    `first use of ${name}, longest freeze, ms`,
    { ours: median(runs.map(gaps => gaps[index])) },
  ])
  return {
    "checking 1,000 lines without imports, ms": { ours: without },
    "the same with jdk, ms": { ours: withJdk },
    ...Object.fromEntries(firstUseRows),
  }
}
