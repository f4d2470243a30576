// Computes a result at a node of the flow graph from the results at its predecessors.

import { keepIfFinal } from "../../ast"
import type { FlowNode } from "./nodes"

export abstract class Walk<T> {
  private readonly answers = new Map<FlowNode, T>()

  /** The nodes whose answers that of `node` is made from. */
  protected abstract inputsOf(node: FlowNode): readonly FlowNode[]

  protected abstract answer(node: FlowNode, inputs: readonly T[]): T

  at(goal: FlowNode): T {
    const known = this.answers.get(goal)
    if (known !== undefined) return known
    const keep = (_: FlowNode, found: Map<FlowNode, T>): void =>
      found.forEach((answer, node) => this.answers.set(node, answer))
    return keepIfFinal(goal, () => this.explore(goal), keep).get(goal) as T
  }

  /** Computes the missing results. It has a stack of its own, since a body may be thousands of nodes long. */
  private explore(goal: FlowNode): Map<FlowNode, T> {
    const found = new Map<FlowNode, T>()
    const answerAt = (node: FlowNode): T | undefined => found.get(node) ?? this.answers.get(node)
    const pending: { node: FlowNode; inputs?: readonly FlowNode[] }[] = [{ node: goal }]
    for (let task; (task = pending.pop());) {
      const { node, inputs } = task
      if (inputs) {
        found.set(node, this.answer(node, inputs.map(answerAt) as T[]))
      } else if (answerAt(node) === undefined) {
        task.inputs = this.inputsOf(node)
        pending.push(task)
        for (let index = task.inputs.length; index--;) pending.push({ node: task.inputs[index] })
      }
    }
    return found
  }
}
