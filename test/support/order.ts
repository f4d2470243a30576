// Asks the same questions of one text in several orders.

import { descendants, isName } from "../../src/ast"
import { fullEngine } from "../../src/semantics/inference"
import { typeOf } from "../../src/semantics/inference/expressions"
import { occurrenceAt } from "../../src/semantics/references"
import { snapshotOf } from "../../src/editor/snapshot"
import { renderType } from "../../src/semantics/types/render"
import { declaredType } from "../../src/semantics/types/written"
import { placeOf, randomPicker } from "../measure/tools"
import { stateOf } from "./editor"

function answerAt(element) {
  const type = element.is("Expression") && element.kind !== "VariableName" ? renderType(typeOf(element)) : ""
  const definition = isName(element) ? occurrenceAt(element.source, element.from)?.definition : undefined
  return definition ? `${definition.name}@${definition.element.from}: ${renderType(declaredType(definition))}` : type
}

function shuffled(items, pick) {
  const result = [...items]
  for (let index = result.length; index > 1; index--) {
    const other = pick(index)
    ;[result[index - 1], result[other]] = [result[other], result[index - 1]]
  }
  return result
}

/** Seed 0 is the order of the text. */
function answersOf(text, certainOnly, seed) {
  const { root } = snapshotOf(stateOf(text)).sourceAt(0, { ...fullEngine, certainOnly, isWhole: true })
  const questions = descendants(root, element => isName(element) || element.is("Expression"))
  const answers = new Map(
    (seed ? shuffled(questions, randomPicker(seed)) : questions).map(each => [each, answerAt(each)]),
  )
  return questions.map(element => ({ from: element.from, answer: answers.get(element) }))
}

/** For each seed and each of the resolver's two modes, the first answer that differs from that in the text's order. */
export function orderFaults(source, seeds) {
  return [false, true].flatMap(certainOnly => {
    const inOrder = answersOf(source.text, certainOnly, 0)
    return seeds.flatMap(seed => {
      const answers = answersOf(source.text, certainOnly, seed)
      const index = answers.findIndex(({ answer }, i) => answer !== inOrder[i].answer)
      if (index < 0) return []
      const { from, answer } = answers[index]
      return `"${answer}", not "${inOrder[index].answer}", with seed ${seed} at ${placeOf(source, from)}`
    })
  })
}
