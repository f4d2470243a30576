// `this` and `super` where there is no object for them to mean.

import {
  calledName,
  contextListOf,
  declaredNameOf,
  type Element,
  hasArrow,
  isArithmetic,
  isLambda,
  labelNames,
  labelReferenceOf,
  labelText,
  memberNameOf,
  parametersOf,
  siteElementOf,
  typeArgumentListOf,
  typeArgumentsOf,
  typeIn,
} from "../../../ast"
import { changeWord, Writer } from "../../../edits"
import { error, insertAt } from "../../../report/finding"
import {
  builtin,
  builtinName,
  chosenAt,
  definitionOf,
  directSupertypes,
  isAbstract,
  isFromLibrary,
  isSameClass,
  isScript,
  type Member,
  membersOf,
  receiverMeantBy,
  renderType,
  shapeOf,
  typeOf,
  writtenType,
} from "../../../semantics"
import { knowsAllImplementations } from "../declarations/missing-implementation"
import { defineKind, type Mistake, type Rule } from "../kind"

const code = "missing-receiver"

const say = {
  NoThis: "There is no object here for 'this' to mean: only a class's members and extensions have one",
  InConstructorCall: "The object does not exist until this constructor call is over, so '$1' cannot be used in it",
  NoSuchThis: "No class, extension or lambda around this has a receiver called '$1'",
  PlainLambda: "The lambda of '$1' has no receiver for 'this' to mean: use 'it', or name its parameter",
  NoSuper: "Only the members of a class can use 'super'",
  BareSuper: "'super' is not a value: name a member after it, or call a constructor with ': super(…)' in the header",
  AbstractSuper: "'$1' is abstract in $2, so there is nothing for 'super' to call",
  AmbiguousSuper: "Both $2 and $3 have '$1': say which one you mean, with 'super<$2>'",
  NotASupertype: "$1 is not a direct supertype of this class",
}

/** A script's host may supply a receiver. So would a context receiver, which `invalid-parameter` reports. */
function mayHaveUnseenReceiver(element: Element): boolean {
  return isScript(element.source) || !!element.closest(outer => typeIn(contextListOf(outer)))
}

/** A `this` outside any class is often meant for the parameter of its lambda: "a".let { this.length } */
function withoutObject(element: Element): Mistake {
  const lambda = element.closest(isLambda)
  const [name] = lambda && shapeOf(lambda).parameters?.length === 1 ? labelNames(lambda) : []
  if (!name) return error(code, element, say.NoThis)
  // In a lambda that names its parameter, `it` would mean that of an outer lambda.
  const parameter = hasArrow(lambda) ? declaredNameOf(parametersOf(lambda)[0])?.text : "it"
  return error(code, element, [say.PlainLambda, name], parameter ? changeWord(element, parameter) : undefined)
}

const checkThis: Rule = element => {
  if (receiverMeantBy(element) || mayHaveUnseenReceiver(element)) return undefined
  const label = labelReferenceOf(element)
  if (element.closest(({ kind }) => kind === "ConstructorCall"))
    return error(code, element, [say.InConstructorCall, element.text])
  if (!label) return withoutObject(element)
  const name = labelText(label)
  const lambda = element.closest(outer => outer.kind === "LambdaExpression" && labelNames(outer).includes(name))
  if (lambda) return shapeOf(lambda).receiver === null ? error(code, element, [say.PlainLambda, name]) : undefined
  // A call around `this` may lend its name to an anonymous function too, so such a label is not reported.
  const mayBeLabel = element.closest(outer => calledName(outer)?.name === name)
  return mayBeLabel ? undefined : error(code, element, [say.NoSuchThis, name])
}

const isAbstractMember = ({ definition }: Member): boolean => isAbstract(definition)

function wrongMember(element: Element, access: Element, owner: Element): Mistake | undefined {
  const name = memberNameOf(access)
  const definition = name && chosenAt(siteElementOf(name))?.definition
  if (!name || !definition || !knowsAllImplementations(definitionOf(owner))) return undefined
  const { declarations = [] } = membersOf(typeOf(element), name.name).find(each => each.definition === definition) ?? {}
  // A member that the library declares abstract may still have a body, in `Any` or in the Java class behind it.
  if (!declarations.length || declarations.some(each => isFromLibrary(each.definition))) return undefined
  if (membersOf(builtin("Any"), name.name).length) return undefined
  // The compiler prefers a supertype that has a body under that name.
  const hasNoBody = membersOf(typeOf(element), name.name).every(each => each.declarations.every(isAbstractMember))
  if (hasNoBody) return error(code, name, [say.AbstractSuper, name.name, definition.owner?.name ?? ""])
  const owners = declarations.filter(each => !isAbstractMember(each)).map(each => each.owner.definition)
  if (owners.length < 2 || typeArgumentListOf(element) || directSupertypes(owner).length < 2) return undefined
  const fixes = owners.map(each => {
    const writer = new Writer(element)
    return writer.withImports(insertAt(element.from + "super".length, `<${writer.path(each)}>`))
  })
  return error(code, element, [say.AmbiguousSuper, name.name, owners[0].name, owners[1].name], ...fixes)
}

/** The type in `super<A>` has to be a direct supertype. */
function wrongSupertype(element: Element, owner: Element): Mistake | undefined {
  const [written] = typeArgumentsOf(element)
  const named = writtenType(written)
  if (named.kind !== "class" || builtinName(named) === "Any") return undefined
  const isUnrelated = directSupertypes(owner).every(type => type.kind === "class" && !isSameClass(type, named))
  return isUnrelated ? error(code, written, [say.NotASupertype, renderType(named)]) : undefined
}

const checkSuper: Rule = element => {
  const access = element.parent
  if (access?.kind !== "MemberExpression" && access?.kind !== "IndexExpression") {
    // An operator can be called on it too: super + 1
    const isOperand = access?.kind === "ParenthesizedExpression" || isArithmetic(access)
    return isOperand ? undefined : error(code, element, say.BareSuper)
  }
  const owner = receiverMeantBy(element)?.owner
  if (owner) return wrongSupertype(element, owner) ?? wrongMember(element, access, owner)
  const isUnsure = labelReferenceOf(element) ?? mayHaveUnseenReceiver(element)
  return isUnsure ? undefined : error(code, element, say.NoSuper)
}

export const missingReceiver = defineKind({
  code,
  phrases: say,
  structureRules: { ThisExpression: checkThis, SuperExpression: checkSuper },
})
