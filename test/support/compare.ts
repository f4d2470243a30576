// Compares our tree and colours with a verdict of the compiler, as test/compiler/Psi.java prints it.

import { parser } from "../../src"
import { colours, nodes } from "./trees"

const structure = new Set(
  `CLASS OBJECT_DECLARATION FUN PROPERTY PROPERTY_ACCESSOR TYPEALIAS CLASS_BODY
  VALUE_PARAMETER_LIST VALUE_ARGUMENT_LIST TYPE_ARGUMENT_LIST TYPE_PARAMETER_LIST FUNCTION_TYPE
  LAMBDA_EXPRESSION CALL_EXPRESSION BINARY_EXPRESSION BINARY_WITH_TYPE IS_EXPRESSION PREFIX_EXPRESSION
  POSTFIX_EXPRESSION DOT_QUALIFIED_EXPRESSION SAFE_ACCESS_EXPRESSION ARRAY_ACCESS_EXPRESSION
  CALLABLE_REFERENCE_EXPRESSION STRING_TEMPLATE IF WHEN WHEN_ENTRY TRY FOR WHILE DO_WHILE RETURN THROW`.split(/\s+/),
)

/** For each position, the index of the next token of code, and of the first one that has not ended there. */
function tokenIndex(text, verdict) {
  const isSemicolon = (kind, from) => kind === "other" && text[from] === ";"
  const code = verdict.tokens.filter(([kind, from]) => kind !== "comment" && !isSemicolon(kind, from))
  const next = new Int32Array(text.length + 1),
    last = new Int32Array(text.length + 1)
  for (let pos = 0, i = 0, j = 0; pos <= text.length; pos++) {
    while (i < code.length && code[i][1] < pos) i++
    while (j < code.length && code[j][2] <= pos) j++
    next[pos] = i
    last[pos] = j
  }
  return { code, next, last }
}

/** The compiler's declarations, expressions and lists, for which we should have a node. */
export function wantedNodes(text, verdict) {
  const { code, next } = tokenIndex(text, verdict)
  const header = verdict.nodes.filter(([kind]) => kind === "IMPORT_LIST" || kind === "PACKAGE_DIRECTIVE")
  const headerEnd = Math.max(0, ...header.map(([, , to]) => to))
  const afterDot = from => next[from] > 0 && /^\??\.$/.test(text.slice(...code[next[from] - 1].slice(1)))
  return verdict.nodes.filter(
    ([kind, from]) =>
      structure.has(kind) &&
      from >= headerEnd &&
      !(kind === "CALL_EXPRESSION" && afterDot(from)) && // The compiler reads a.b() as a.(b()), and we as (a.b)().
      !(kind === "VALUE_PARAMETER_LIST" && text[from] !== "("),
  )
}

/** The wanted nodes whose code none of `ranges` has. Names and edges of space play no part. */
export function missingNodes(text, verdict, wanted, ranges) {
  const { next, last } = tokenIndex(text, verdict)
  const key = (from, to) => next[from] * 2 ** 24 + last[to]
  const found = new Set(ranges.map(({ from, to }) => key(from, to)))
  return wanted.filter(([, from, to]) => !found.has(key(from, to)))
}

function wrongColours(text, verdict, tree) {
  const classes = colours(text, tree)
  return verdict.tokens.filter(([kind, from, to]) => {
    // The words in labels and annotation targets have colours of their own, and so has an escaped character.
    if (kind === "other" || text[from - 1] === "@" || (kind === "string" && text.startsWith("'\\", from))) return false
    return !classes.slice(from, to).every(name => (kind === "name" ? !name : name.includes(kind)))
  })
}

/** One line for each way in which we disagree. */
export function disagreements({ name, text }, verdict) {
  const tree = parser.parse(text),
    ours = nodes(tree)
  const place = pos => `${name}:${text.slice(0, pos).split("\n").length} ${JSON.stringify(text.slice(pos, pos + 40))}`
  return [
    ...ours
      .filter(({ isError }) => isError)
      .slice(0, 1)
      .map(({ from }) => `error node at ${place(from)}`),
    ...missingNodes(text, verdict, wantedNodes(text, verdict), ours)
      .slice(0, 1)
      .map(([kind, from]) => `no node for ${kind} at ${place(from)}`),
    ...wrongColours(text, verdict, tree)
      .slice(0, 1)
      .map(([kind, from]) => `wrong colour for ${kind} at ${place(from)}`),
  ]
}
