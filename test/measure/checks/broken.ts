import { parser } from "../../../src"
import { judge } from "../../compiler/oracle"
import { missingNodes, wantedNodes } from "../../support/compare"
import { loadTreeSitter } from "../../support/tree-sitter"
import { nodes } from "../../support/trees"
import { lintErrors, open } from "../editor"
import { accepted, percent, placeOf, randomPicker } from "../tools"

export const about = "A token or the rest of its line is blanked: is that noticed, and are other declarations kept?"

const MinTokens = 50
const MaxLength = 30_000

const isDeclaration = ([kind]) => kind === "FUN" || kind === "PROPERTY"

function* damage(sources) {
  const pick = randomPicker(1)
  for (const [source, verdict] of accepted(sources)) {
    const { text } = source
    const code = verdict.tokens.filter(([kind]) => kind !== "comment" && kind !== "string")
    if (code.length < MinTokens || text.length > MaxLength) continue
    const [, from, tokenEnd] = code[pick(code.length)]
    const to = pick(2) ? tokenEnd : Math.max(tokenEnd, text.indexOf("\n", from))
    const isUntouched = ([, start, end]) => end < from || start > to
    yield {
      // A script, since an editor has to accept statements at the top level.
      name: "damaged.kts",
      text: text.slice(0, from) + " ".repeat(to - from) + text.slice(to),
      place: placeOf(source, from),
      original: { text, verdict },
      declarations: wantedNodes(text, verdict).filter(isDeclaration).filter(isUntouched),
    }
  }
}

function readWithOurs(text) {
  const all = nodes(parser.parse(text))
  const noticed = all.some(node => node.isError) || lintErrors(open(text)).length > 0
  return { noticed, ranges: all.filter(node => !node.isError) }
}

function readWithTreeSitter(treeSitter, text) {
  const tree = treeSitter.parse(text)
  const ranges = []
  for (const pending = [tree.rootNode]; pending.length;) {
    const node = pending.pop()
    if (!node.isError) ranges.push({ from: node.startIndex, to: node.endIndex })
    pending.push(...node.children)
  }
  const noticed = tree.rootNode.hasError
  tree.delete()
  return { noticed, ranges }
}

function shareKept({ original, declarations }, ranges) {
  return 1 - missingNodes(original.text, original.verdict, declarations, ranges).length / declarations.length
}

/** `kept` is the mean of the files' shares, so that a long file counts no more than a short one. */
function figuresOf(results) {
  const shares = results.map(({ kept }) => kept).filter(kept => kept !== null)
  const sumOfShares = shares.reduce((sum, share) => sum + share, 0)
  const noticed = results.filter(result => result.noticed)
  return { noticed: percent(noticed.length, results.length), kept: percent(sumOfShares, shares.length) }
}

export async function measure(sources, fail) {
  const treeSitter = await loadTreeSitter()
  const results = { ours: [], treeSitter: [], compiler: [] }
  for (const [file, verdict] of judge([...damage(sources)])) {
    if (!verdict.errors.length) continue
    const readings = {
      ours: readWithOurs(file.text),
      treeSitter: readWithTreeSitter(treeSitter, file.text),
      compiler: { noticed: true, ranges: verdict.nodes.map(([, from, to]) => ({ from, to })) },
    }
    if (!readings.ours.noticed) fail(`no error after blanking ${file.place}`)
    for (const [name, { noticed, ranges }] of Object.entries(readings)) {
      results[name].push({ noticed, kept: file.declarations.length ? shareKept(file, ranges) : null })
    }
  }
  return {
    files: results.ours.length,
    ...figuresOf(results.ours),
    treeSitter: figuresOf(results.treeSitter),
    compilerKept: figuresOf(results.compiler).kept,
  }
}
