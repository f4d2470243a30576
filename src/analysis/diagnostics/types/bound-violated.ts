// Type arguments outside their bounds, and bounds that nothing could meet.

import {
  annotatedType,
  classNameIn,
  constrainedNameOf,
  type Element,
  ofKind,
  typeArgumentListOf,
  typeArgumentsOf,
  typeParametersOf,
} from "../../../ast"
import { error } from "../../../report/finding"
import {
  argumentsOf,
  certainClassifierOf,
  chosenAt,
  type Definition,
  definitionOf,
  directSupertypes,
  fit,
  Fit,
  hierarchyOf,
  isInterface,
  isParameter,
  isSameClass,
  selectionOf,
  substitute,
  type Substitution,
  unknown,
  writtenType,
} from "../../../semantics"
import { defineKind, type Mistake, type Rule } from "../kind"
import { worded } from "../wording"
import { hasOtherCandidate } from "./relations"

const code = "bound-violated"

const say = {
  Outside: "$2 has to be $3 or a subtype of it, and $1 is not: choose another type, or widen the bound",
  Cycle: "$1 cannot be its own bound: name a class or an interface",
  Repeated: "$1 is a bound already: remove one",
  SecondClass: "Only one bound can be a class, since nothing inherits from two: keep one",
}

/** `marks` are where the arguments for the parameters are written. */
function outsideBounds(
  parameters: readonly Definition[],
  given: Substitution,
  marks: readonly Element[],
): Mistake | undefined {
  // A projection such as `out T` stands for a type that is not known.
  const substitution = new Map([...given].map(([parameter, type]) => [parameter, type.variance ? unknown : type]))
  for (const [index, parameter] of parameters.entries()) {
    const type = substitution.get(parameter) ?? unknown
    const bounds = directSupertypes(parameter.element).map(bound => substitute(bound, substitution))
    const broken = bounds.find(bound => fit(type, bound) === Fit.No)
    if (broken) return error(code, marks[index], worded(say.Outside, type, parameter.name, broken))
  }
  return undefined
}

/** The compiler does not check bounds inside a type alias, or inside another bound. */
const isUnchecked = ofKind("TypeAliasDeclaration", "TypeParameter", "TypeConstraint")

const checkType: Rule = generic => {
  const type = writtenType(generic)
  if (type.kind !== "class" || generic.closest(isUnchecked)) return undefined
  const parameters = typeParametersOf(type.definition.element).map(definitionOf)
  const isAlias = type.definition !== certainClassifierOf(classNameIn(generic))
  const marks = isAlias ? parameters.map(() => generic) : typeArgumentsOf(generic)
  return marks.length === parameters.length ? outsideBounds(parameters, argumentsOf(type), marks) : undefined
}

const checkCall: Rule = call => {
  const attempt = typeArgumentListOf(call) && chosenAt(call)
  if (!attempt) return undefined
  const { typeParameters } = attempt.signature
  const types = selectionOf(call).site?.typeArguments ?? []
  const written = typeParameters.map((parameter, index) => [parameter, types[index]] as const)
  const given = new Map([...attempt.substitution, ...written])
  const mistake = outsideBounds(typeParameters, given, typeArgumentsOf(call))
  // The compiler would go on to another overload, whose bounds may be met.
  return mistake && !hasOtherCandidate(call, attempt.definition) ? mistake : undefined
}

const checkCycle: Rule = bounded => {
  const bound = annotatedType(bounded)
  const definition =
    bounded.kind === "TypeParameter" ? definitionOf(bounded) : certainClassifierOf(constrainedNameOf(bounded))
  if (!bound || !definition) return undefined
  const isCyclic = hierarchyOf(writtenType(bound)).some(type => isParameter(type, definition))
  return isCyclic ? error(code, bound, [say.Cycle, definition.name]) : undefined
}

const checkConstraint: Rule = constraint => {
  const written = annotatedType(constraint)
  const bound = writtenType(written)
  const parameter = certainClassifierOf(constrainedNameOf(constraint))
  if (!written || bound.kind !== "class" || parameter?.kind !== "typeParameter") return undefined
  const bounds = directSupertypes(parameter.element)
  const earlier = bounds.slice(0, Math.max(0, bounds.indexOf(bound)))
  const isRepeated = earlier.some(other => isSameClass(other, bound))
  if (isRepeated) return error(code, written, [say.Repeated, bound.definition.name])
  const isSecondClass = !isInterface(bound) && earlier.some(other => other.kind === "class" && !isInterface(other))
  return isSecondClass ? error(code, written, say.SecondClass) : undefined
}

export const boundViolated = defineKind({
  code,
  phrases: say,
  structureRules: {
    GenericType: checkType,
    CallExpression: checkCall,
    TypeParameter: checkCycle,
    TypeConstraint: [checkCycle, checkConstraint],
  },
})
