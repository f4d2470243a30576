// Properties with a value that they cannot store.

import {
  accessorOf,
  accessorsOf,
  backingFieldOf,
  contextListOf,
  delegateOf,
  type Element,
  headOf,
  initializerOf,
  isAbstractClass,
  modifierOf,
  receiverTypeOf,
  tokenOf,
  typeParametersOf,
} from "../../../ast"
import { changeWord, removeInitializer, removeModifier, removeTail } from "../../../edits"
import { error, type Fix, replaceWith } from "../../../report/finding"
import { definitionOf, directSupertypes, isParameter, mentions, receiverType, selectionOf } from "../../../semantics"
import { emptyAt } from "../../../util/ranges"
import { defineKind, type Mistake, type Rule } from "../kind"
import { classAround, hasBody, isImplementedElsewhere } from "./places"
import { fieldNamesIn, hasBackingField } from "./storage"

const code = "invalid-property"

const say = {
  InInterface: "An interface cannot store a value: give this property a getter, or leave the value to the classes",
  PrivateInInterface: "A private property of an interface needs a getter, since no class can give it a value",
  InExtension: "An extension cannot store a value: compute it in a getter, with 'get() ='",
  FieldInExtension: "An extension cannot store a value, so it has no 'field': keep the value in the object it extends",
  ExtensionWithoutSetter: "An extension cannot store a value: declare it with 'val', or give it a getter and a setter",
  LocalExtension: "An extension property cannot be declared inside a function: move it out",
  AbstractWithValue: "An abstract property gets its value from a subclass: remove the value, or make it 'open' instead",
  NeverRead: "This value would never be used, since no accessor reads 'field': remove it",
  DelegateAndAccessor: "The delegate after 'by' already does what this accessor would: keep one of them",
  UnusedTypeParameter: "A property's type parameter has to be part of its receiver, or nothing could say what it is",
  MakeGetter: "Turn the value into a getter",
}

function makeGetter(property: Element): Fix | undefined {
  const equals = tokenOf(property, "Equals")
  if (!equals || accessorsOf(property).length) return undefined
  return replaceWith(emptyAt(equals.from), "get() ", say.MakeGetter)
}

function inInterface(property: Element, value: Element | undefined): Mistake | undefined {
  if (value) return error(code, value, say.InInterface, makeGetter(property), removeInitializer(property))
  if (hasBackingField(property)) return error(code, headOf(property), say.InInterface)
  const modifier = modifierOf(property, "private")
  if (!modifier || accessorsOf(property).length) return undefined
  return error(code, modifier, say.PrivateInInterface, removeModifier(modifier))
}

function inExtension(property: Element): Mistake | undefined {
  const value = initializerOf(property)
  if (value) return error(code, value, say.InExtension, makeGetter(property))
  const field = accessorsOf(property)
    .flatMap(fieldNamesIn)
    .find(name => selectionOf(name).hasFailed)
  if (field) return error(code, field, say.FieldInExtension)
  if (!hasBackingField(property)) return undefined
  const keyword = accessorOf(property, "get") && tokenOf(property, "var")
  if (!keyword) return error(code, headOf(property), say.InExtension)
  return error(code, headOf(property), say.ExtensionWithoutSetter, changeWord(keyword, "val"))
}

const checkStorage: Rule = property => {
  const delegate = delegateOf(property)
  const value = initializerOf(property) ?? delegate
  const accessor = accessorsOf(property).find(hasBody)
  const modifier = modifierOf(property, "abstract")
  if (modifier) {
    // In a class that cannot have abstract members, the compiler reports only that.
    const owner = classAround(property)
    if (owner?.kind === "ClassDeclaration" && !isAbstractClass(owner)) return undefined
    const mark = value ?? accessor
    return mark && error(code, mark, say.AbstractWithValue, changeWord(modifier, "open"), removeInitializer(property))
  }
  if (delegate && accessor) return error(code, accessor, say.DelegateAndAccessor, removeTail(accessor))
  const isInInterface = classAround(property)?.kind === "InterfaceDeclaration"
  if (!isInInterface && !accessor && !receiverTypeOf(property)) return undefined
  if (isImplementedElsewhere(property) || backingFieldOf(property)) return undefined
  if (isInInterface) return inInterface(property, value)
  if (receiverTypeOf(property)) return inExtension(property)
  if (!value || hasBackingField(property)) return undefined
  return error(code, value, say.NeverRead, removeInitializer(property))
}

const checkTypeParameters: Rule = property => {
  const parameters = typeParametersOf(property)
  if (!parameters.length || contextListOf(property)) return undefined
  // A type parameter counts as used if the bound of another mentions it: val <A, B : List<A>> B.head
  const types = [receiverType(property) ?? [], ...parameters.map(directSupertypes)].flat()
  const isUsed = (parameter: Element): boolean =>
    types.some(type => mentions(type, part => part.kind === "unknown" || isParameter(part, definitionOf(parameter))))
  const unused = parameters.find(parameter => !isUsed(parameter))
  return unused && error(code, unused, say.UnusedTypeParameter)
}

const checkLocal: Rule = variable => {
  const receiver = receiverTypeOf(variable)
  return receiver && error(code, receiver, say.LocalExtension)
}

export const invalidProperty = defineKind({
  code,
  phrases: say,
  structureRules: { PropertyDeclaration: [checkStorage, checkTypeParameters], VariableDeclaration: checkLocal },
})
