// The fix of a test whose result is known: it goes, with the branch that it rules out.

import {
  declarationsIn,
  descendants,
  type Element,
  elseBranchOf,
  expressionsIn,
  isLogical,
  signOf,
  thenBranchOf,
  wrapped,
} from "../../../ast"
import { mayHaveEffect, reduceTo, removeItem } from "../../../edits"
import { type Change, type Fix, replaceWith } from "../../../report/finding"
import { isDiscarded } from "./statements"

export const phrases = { RemoveTest: "Remove the test" }

/** Puts the statements of a block in the place of the `if` around it, one level further left. */
function unwrapBlock(choice: Element, block: Element): Change[] | undefined {
  const { doc } = choice.source
  const inside = block.text.slice(1, -1)
  // A line may start with the marks of a block quote in Markdown.
  const from = block.from + 1 + inside.search(/[^\s>]|$/)
  const to = block.from + 1 + inside.search(/\s*(\n[\s>]*)?$/)
  if (from >= to) return [removeItem(wrapped(choice))]
  const endsLine = !doc.sliceString(choice.to, doc.lineAt(choice.to).to).trim()
  const hasRawString = descendants(block, ({ kind }) => kind === "RawStringLiteral").length > 0
  const isListed = choice.parent?.kind === "ExpressionStatement"
  if (!endsLine || !isListed || hasRawString || declarationsIn(block).length) return undefined
  const [outer, inner] = [choice.from, from].map(pos => pos - doc.lineAt(pos).from)
  const changes = [
    { from: choice.from, to: from },
    { from: to, to: choice.to },
  ]
  for (let number = doc.lineAt(from).number + 1; inner > outer && number <= doc.lineAt(to).number; number++) {
    const line = doc.line(number)
    const isIndented = line.length > inner && !line.text.slice(outer, inner).trim()
    if (isIndented) changes.push({ from: line.from + outer, to: line.from + inner })
  }
  return changes.map(range => ({ ...range, insert: "" }))
}

function keepBranch(choice: Element, result: boolean): Change[] | undefined {
  const branch = result ? thenBranchOf(choice) : elseBranchOf(choice)
  // The type of an `if` with a value comes from both branches.
  if (!isDiscarded(choice)) return undefined
  if (!branch) return [removeItem(wrapped(choice))]
  return branch.kind === "Block" ? unwrapBlock(choice, branch) : reduceTo(choice, branch)
}

function withoutTest(test: Element, result: boolean): Change[] | undefined {
  const { parent } = test
  if (parent?.kind === "Condition" && parent.parent?.kind === "IfExpression") return keepBranch(parent.parent, result)
  // `true && a` and `false || a` are both `a`.
  const isNeutral = parent?.kind === "BinaryExpression" && isLogical(parent) && (signOf(parent) === "&&") === result
  const other = isNeutral && expressionsIn(parent).find(operand => operand !== test)
  return other ? reduceTo(parent, other) : undefined
}

/** The fixes of a test of `operand` that always gives `result`, the best first. */
export function constantTestFixes(test: Element, operand: Element, result: boolean): Fix[] {
  if (mayHaveEffect(operand)) return []
  const changes = withoutTest(wrapped(test), result)
  return [changes ? { name: phrases.RemoveTest, changes } : replaceWith(test, String(result))]
}
