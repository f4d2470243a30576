// `lateinit` on a variable that cannot have it, and `isInitialized` on one that lacks it.

import {
  accessorsOf,
  annotatedType,
  delegateOf,
  type Element,
  hasInitializer,
  hasVal,
  leftOf,
  modifierOf,
  receiverTypeOf,
  tokenOf,
  unwrap,
} from "../../../ast"
import { makeMutable, removeInitializer, removeModifier, removeTail, together } from "../../../edits"
import { error, type Fix, insertAt } from "../../../report/finding"
import {
  builtinName,
  chosenAt,
  definitionOf,
  isAbstract,
  isFromLibrary,
  isJavaPrimitive,
  mayBeNull,
  writtenType,
} from "../../../semantics"
import { emptyValueOf } from "../fixes/nullable"
import { defineKind, forNodes, type Mistake, type Rule } from "../kind"
import { hasBody, isValueClass } from "./places"

const code = "invalid-modifier"

const say = {
  OnVal: "A 'lateinit' variable gets its value later, so it cannot be a 'val': declare it with 'var'",
  HasValue: "This has a value already, so it needs no 'lateinit': remove one of the two",
  OnPrimitive: "'lateinit' does not work for $1: give it a first value instead",
  OnNullable: "'lateinit' is for a type that cannot be null: remove the '?', or start with '= null' instead",
  NoStorage: "'lateinit' needs a plain variable, with no getter, setter, receiver or 'abstract': remove it",
  NotLateinit: "'$1' is not 'lateinit', so it always has a value: there is nothing to check",
  CheckedOutside: "Only the class or file that declares '$1' can ask this: add a function there that does",
  StartWith: "Start with $1 instead",
}

function startWith(value: string, modifier: Element, written: Element): Fix {
  return together([say.StartWith, value], removeModifier(modifier), insertAt(written.to, ` = ${value}`))
}

function wrongType(modifier: Element, written: Element): Mistake | undefined {
  const type = writtenType(written)
  if (type.nullable || (type.kind === "parameter" && mayBeNull(type))) {
    const questionMark = tokenOf(written, "?")
    const makeNonNull = questionMark && removeTail(questionMark)
    return error(code, modifier, say.OnNullable, makeNonNull, startWith("null", modifier, written))
  }
  const name = builtinName(type)
  if (type.kind === "class" && isValueClass(type.definition.element)) {
    return error(code, modifier, [say.OnPrimitive, type.definition.name])
  }
  if (!isJavaPrimitive(name)) return undefined
  return error(code, modifier, [say.OnPrimitive, name], startWith(emptyValueOf(type) ?? "0", modifier, written))
}

const check: Rule = declaration => {
  const modifier = modifierOf(declaration, "lateinit")
  if (!modifier) return undefined
  if (hasInitializer(declaration) || delegateOf(declaration)) {
    return error(code, modifier, say.HasValue, removeModifier(modifier), removeInitializer(declaration))
  }
  if (hasVal(declaration)) {
    return error(code, modifier, say.OnVal, makeMutable(definitionOf(declaration), declaration))
  }
  if (accessorsOf(declaration).some(hasBody) || receiverTypeOf(declaration) || isAbstract(definitionOf(declaration))) {
    return error(code, modifier, say.NoStorage, removeModifier(modifier))
  }
  const written = annotatedType(declaration)
  return written && wrongType(modifier, written)
}

/** ::name.isInitialized */
const checkIsInitialized: Rule = name => {
  const access = name.name === "isInitialized" ? name.parent : undefined
  const reference = access?.kind === "MemberExpression" ? unwrap(leftOf(access)) : undefined
  if (!access || reference?.kind !== "CallableReference") return undefined
  const [member, property] = [access, reference].map(site => chosenAt(site)?.definition)
  if (!member || !isFromLibrary(member) || property?.kind !== "property") return undefined
  if (!property.element.has("lateinit")) return error(code, name, [say.NotLateinit, property.name])
  const outermost = reference.source.root.childAt(reference.from)
  const seesField = property.owner ? outermost?.contains(property.element) : property.element.source === name.source
  return seesField ? undefined : error(code, name, [say.CheckedOutside, property.name])
}

export const invalidLateinit = defineKind({
  code,
  phrases: say,
  structureRules: {
    ...forNodes(["PropertyDeclaration", "VariableDeclaration"], check),
    PropertyName: checkIsInitialized,
  },
})
