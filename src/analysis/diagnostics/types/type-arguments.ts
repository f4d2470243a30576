// Types with too few or too many arguments, or with a projection that their place does not allow.

import {
  classNameIn,
  type Element,
  holderOfType,
  isGenericName,
  isTypeTest,
  leadingKeywordOf,
  needsTypeArguments,
  supertypeElements,
  supertypeOwnerOf,
  typeArgumentListOf,
  typeArgumentsOf,
  typeParametersOf,
} from "../../../ast"
import { removeModifier, removeTail } from "../../../edits"
import { error, insertAt } from "../../../report/finding"
import type { Message } from "../../../report/message"
import {
  certainClassifierOf,
  declaredVariance,
  type Definition,
  definitionOf,
  hierarchyOf,
  isFullyKnown,
  partsOf,
  resolveTypeName,
  writtenType,
} from "../../../semantics"
import { defineKind, type Mistake, type Rule } from "../kind"
import { starsFor, testedValueType } from "./relations"

const code = "type-arguments"

const say = {
  Missing: "$1 needs to say what it holds or works on, in angle brackets: write '$2' with the types filled in",
  MissingAfterIs: "$1 needs type arguments, and only stars can be checked: write '$2'",
  Surplus: "$1 takes no type arguments: remove them",
  WrongNumber: "$1 takes another number of type arguments: write '$2' with the types filled in",
  ProjectionInCall: "A call needs plain types as its type arguments, without 'in', 'out' or '*'",
  ProjectionInSupertype: "A supertype needs plain types as its arguments, without 'in', 'out' or '*'",
  OppositeProjection: "This parameter of $1 is declared '$2', so its argument cannot be '$3': remove the word",
}

/** The class as it is declared: Map<K, V> */
function withParameters({ name, element }: Definition): string {
  const parameters = typeParametersOf(element).map(parameter => definitionOf(parameter).name)
  return `${name}<${parameters.join(", ")}>`
}

/** After `is` and `as`, the arguments may follow from those of the value: result is Success */
function bareInTest(test: Element, name: Element, definition: Definition): Mistake | undefined {
  const given = testedValueType(test)
  if (given.kind !== "class" || definition.kind === "typeAlias" || !isFullyKnown(given)) return undefined
  if (hierarchyOf(given).some(type => partsOf(type).length)) return undefined
  const stars = starsFor(typeParametersOf(definition.element))
  return error(code, name, [say.MissingAfterIs, definition.name, definition.name + stars], insertAt(name.to, stars))
}

function withoutArguments(type: Element, name: Element, definition: Definition): Mistake | undefined {
  const holder = holderOfType(type)
  if (holder && isTypeTest(holder)) return bareInTest(holder, name, definition)
  if (!needsTypeArguments(type)) return undefined
  const fix = insertAt(name.to, starsFor(typeParametersOf(definition.element)))
  return error(code, name, [say.Missing, definition.name, withParameters(definition)], fix)
}

const checkName: Rule = name => {
  const definition = resolveTypeName(name)
  if (!definition) return undefined
  const type = name.parent?.kind === "QualifiedType" && name.parent.from < name.from ? name.parent : name
  const list = type.parent?.kind === "GenericType" ? typeArgumentListOf(type.parent) : undefined
  const parameters = typeParametersOf(definition.element)
  if (parameters.length === (list ? typeArgumentsOf(type.parent).length : 0) || !certainClassifierOf(name))
    return undefined
  if (!list) return withoutArguments(type, name, definition)
  if (!parameters.length) return error(code, list, [say.Surplus, definition.name], removeTail(list))
  return error(code, list, [say.WrongNumber, definition.name, withParameters(definition)])
}

function oppositeProjection(generic: Element, projection: Element, index: number): Mistake | undefined {
  const type = writtenType(generic)
  if (type.kind !== "class" || type.definition !== certainClassifierOf(classNameIn(generic))) return undefined
  const keyword = leadingKeywordOf(projection)
  const declared = declaredVariance(type, index)
  if (projection.kind === "Star" || !declared || declared === keyword.name) return undefined
  const message: Message = [say.OppositeProjection, type.definition.name, declared, keyword.name]
  return error(code, keyword, message, removeModifier(keyword))
}

const checkProjections: Rule = ({ parent: owner }) => {
  const items = typeArgumentsOf(owner)
  const projections = items.filter(item => !item.is("Type"))
  if (!owner || !projections.length) return undefined
  const isCall = owner.kind === "CallExpression" && !isGenericName(owner)
  if (isCall) return error(code, projections[0], say.ProjectionInCall)
  if (owner.kind !== "GenericType") return undefined
  const subclass = supertypeOwnerOf(owner) ?? supertypeOwnerOf(owner.parent)
  const isSupertype = subclass && supertypeElements(subclass).includes(owner)
  if (isSupertype) return error(code, projections[0], say.ProjectionInSupertype)
  return projections.flatMap(projection => oppositeProjection(owner, projection, items.indexOf(projection)) ?? [])
}

export const typeArguments = defineKind({
  code,
  phrases: say,
  structureRules: { TypeName: checkName, TypeArguments: checkProjections },
})
