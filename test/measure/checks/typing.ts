import { fileURLToPath } from "node:url"
import { build } from "esbuild"
import { launchChromium } from "../../support/chromium"
import { accepted, percent, placeOf, randomPicker } from "../tools"

export const about = "One statement of each file is removed and typed again in Chromium, with completion on."

const MaxLines = 12
const MaxLength = 600

const isBody = kind => kind === "BLOCK" || kind === "CLASS_BODY"
const isStatement = kind => /^(PROPERTY|FUN|IF|WHEN|FOR|WHILE|RETURN|THROW|TRY|\w+_EXPRESSION)$/.test(kind)

const isWithin = ([, from, to], [, start, end]) => start <= from && to <= end

/** The statements and members that are not part of a larger one in their body. */
function statementsOf({ nodes }, test) {
  const bodies = nodes.filter(([kind]) => isBody(kind))
  const candidates = nodes.filter(([kind]) => isStatement(kind))
  const size = ([, from, to]) => to - from
  const smallestAround = (node, others) =>
    Math.min(...others.filter(other => other !== node && isWithin(node, other)).map(size))
  return candidates.filter(test).filter(node => {
    const larger = candidates.filter(other => size(other) > size(node))
    return smallestAround(node, bodies) <= smallestAround(node, larger) && bodies.some(body => isWithin(node, body))
  })
}

/** Whether a statement is short and fills its lines. Raw strings and comments that span lines are laid out by hand. */
function isTypable(text, [, from, to]) {
  const code = text.slice(from, to)
  const lines = code.split("\n").length
  const fillsLines = !text.slice(text.lastIndexOf("\n", from) + 1, from).trim() && text[to] === "\n"
  return fillsLines && code.length <= MaxLength && lines <= MaxLines && (lines === 1 || !/"""|\/\*/.test(code))
}

/** The file's own: a tab, two spaces or four. */
function indentUnitOf(text) {
  if (/^\t/m.test(text)) return "\t"
  return /^ {2}[^\s*]/m.test(text) ? "  " : "    "
}

const withoutTrailingSpace = text => text.replace(/[ \t]+$/gm, "")
const withoutIndentation = text => withoutTrailingSpace(text).replace(/^[ \t]+/gm, "")

async function openTypist(browser) {
  const entry = fileURLToPath(new URL("../typist.ts", import.meta.url))
  const { outputFiles } = await build({ entryPoints: [entry], bundle: true, write: false })
  const page = await browser.newPage()
  await page.addScriptTag({ content: outputFiles[0].text })
  return (...texts) => page.evaluate(texts => window.typeBetween(...texts), texts)
}

export async function measure(sources, fail) {
  const pick = randomPicker(1)
  const browser = await launchChromium()
  let typed = 0
  let intact = 0
  let same = 0
  try {
    const typeBetween = await openTypist(browser)
    for (const [source, verdict] of accepted(sources)) {
      const { text } = source
      const statements = statementsOf(verdict, node => isTypable(text, node))
      if (!statements.length) continue
      const [, from, to] = statements[pick(statements.length)]
      const code = withoutTrailingSpace(`${text.slice(from, to)}\n`)
      const result = await typeBetween(
        text.slice(0, from),
        withoutIndentation(code),
        text.slice(to),
        indentUnitOf(text),
      )
      typed++
      if (withoutIndentation(result) === withoutIndentation(code)) intact++
      if (withoutTrailingSpace(result) === code) same++
      else fail(`${placeOf(source, from)}\n    typed ${JSON.stringify(code)}\n    got   ${JSON.stringify(result)}`)
    }
  } finally {
    await browser.close()
  }
  return { typed, intact: percent(intact, typed), same: percent(same, typed) }
}
