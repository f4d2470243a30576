import type { InputStream } from "@lezer/lr"
import * as terms from "../../../generated/kotlin.terms"
import * as char from "../characters"
import { AbandonedLength, RecoveryBudget, RecoveryIncome } from "../limits"

const budgets = new WeakMap<InputStream, { left: number; pos: number }>()

/**
 * Called for each token that does not fit. Recovering from an error costs a hundred times as much as
 * parsing a token, so in text that is nothing like Kotlin whole stretches become one error.
 */
export function limitRecovery(input: InputStream): void {
  const budget = budgets.get(input) ?? { left: RecoveryBudget, pos: input.pos }
  budgets.set(input, budget)
  if (input.pos > budget.pos) {
    budget.left = Math.min(RecoveryBudget, budget.left + (input.pos - budget.pos) / RecoveryIncome)
    budget.pos = input.pos
  }
  if (--budget.left > 0) return

  let length = 0
  while (length < AbandonedLength && input.peek(length) !== char.End) length++
  if (length) input.acceptToken(terms.illegal, length)
}
