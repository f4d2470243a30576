import fs from "node:fs"
import { highlightTree, tagHighlighter, tags } from "@lezer/highlight"
import { parser } from "../../src"

/** Reads a file under test/. */
export const read = name => fs.readFileSync(new URL(`../${name}`, import.meta.url), "utf8")

export const filesIn = folder =>
  fs.readdirSync(new URL(`../${folder}`, import.meta.url)).map(name => `${folder}/${name}`)

export function nodes(tree) {
  const found = []
  tree.iterate({
    enter({ name, type, from, to }) {
      found.push({ name, from, to, isError: type.isError })
    },
  })
  return found
}

export const errors = tree =>
  nodes(tree)
    .filter(node => node.isError)
    .map(node => node.from)

/** Every node with its range, for comparing two trees. */
export const shape = tree =>
  nodes(tree)
    .map(({ name, from, to }) => `${name} ${from} ${to}`)
    .join("\n")

/** The text of each node with the given name. */
export const texts = (code, name) =>
  nodes(parser.parse(code))
    .filter(node => node.name === name)
    .map(({ from, to }) => code.slice(from, to))

const basicColours = tagHighlighter([
  { tag: [tags.keyword, tags.bool], class: "keyword" },
  ...["number", "string", "escape", "comment", "invalid"].map(name => ({ tag: tags[name], class: name })),
])

/** For each character, which of the compiler's kinds of token it is coloured as. */
export function colours(code, tree = parser.parse(code)) {
  const classes = Array(code.length).fill("")
  highlightTree(tree, basicColours, (from, to, name) => classes.fill(name, from, to))
  return classes
}

/** The rows of numbers.tsv: the compiler's verdict on `val v = <text>`. */
export const numberRows = () =>
  read("cases/numbers.tsv")
    .split("\n")
    .slice(1, -1)
    .map(row => {
      const [text, length, error] = row.split("\t")
      return { text, tokenLength: +length, error }
    })
