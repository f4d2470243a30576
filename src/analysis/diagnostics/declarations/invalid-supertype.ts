// Mistakes in the list of supertypes: class A : B, C()

import {
  argumentListOf,
  type Element,
  headOf,
  primaryConstructorOf,
  supertypeElements,
  supertypeListOf,
  tokenOf,
  typeParameterListOf,
  valueArgumentsOf,
} from "../../../ast"
import { removeTail } from "../../../edits"
import { error, insertAt } from "../../../report/finding"
import {
  asInstanceOf,
  builtinName,
  classParameters,
  declaredConstructorsOf,
  definitionOf,
  directSupertypes,
  hierarchyOf,
  isInterface,
  isSameClass,
  packageOf,
  selfType,
  type Type,
  writtenType,
} from "../../../semantics"
import { defineKind, forNodes, type Mistake, type Rule } from "../kind"
import { areDifferent } from "../types/relations"
import { worded } from "../wording"
import { isImplementedElsewhere, isInLocalScope, subclassNodes } from "./places"

const code = "invalid-supertype"

const say = {
  NotCalled: "$1 is a class, so its constructor has to be called here: write '$1()', with any arguments it needs",
  InterfaceCalled: "$1 is an interface, so it has no constructor to call: remove the brackets",
  CalledWithoutPrimary: "This class has no primary constructor to call $1 from: use ': super(…)' on its constructors",
  SecondClass: "A class can inherit from only one class: make $1 an interface, or keep one in a property",
  ClassInInterface: "An interface can inherit only from interfaces, and $1 is a class",
  ClassInEnum: "An enum can inherit only from interfaces, and $1 is a class",
  Twice: "$1 is listed twice: remove one",
  Nullable: "A supertype cannot be nullable: remove the '?'",
  NotAClass: "Only a class or an interface can be inherited from, and $1 is neither",
  Enum: "Only an 'enum class' can be an enum: declare it that way",
  Cycle: "$1 inherits from $2 in turn, so neither can come first: break the circle",
  Itself: "$1 cannot inherit from itself",
  DelegatedClass: "Only an interface can be delegated with 'by', and $1 is a class",
  DelegatingInterface: "An interface cannot store a delegate: move 'by' to a class",
  DelegatingWithoutPrimary: "A class needs a primary constructor to delegate with 'by': add '()' after its name",
  LocalSubclassOfSealed:
    "$1 is sealed, so its subclasses need a name and cannot be inside a function: move this one out",
  SealedElsewhere: "$1 is sealed, so only its own package and module can inherit from it",
  GenericThrowable: "An exception cannot have or see type parameters, since 'catch' could not tell them apart",
  Inconsistent: "This inherits both $1 and $2: a supertype can have only one set of type arguments",
}

/** One entry of the list: a type, perhaps with arguments or a delegate. */
interface Entry {
  readonly subclass: Element
  readonly item: Element
  readonly written: Element
  readonly type: Type
}

function entriesIn(subclass: Element): Entry[] {
  return supertypeElements(subclass).map(written => {
    const item = written.parent?.kind === "Supertypes" ? written : (written.parent ?? written)
    return { subclass, item, written, type: writtenType(written) }
  })
}

function isSuperclass({ type }: Entry): boolean {
  return type.kind === "class" && type.definition.kind !== "interface"
}

function lacksPrimary(subclass: Element): boolean {
  return !primaryConstructorOf(subclass) && declaredConstructorsOf(subclass).length > 0
}

function wrongType({ subclass, written, type }: Entry): Mistake | undefined {
  const mark = written.kind === "NullableType" ? tokenOf(written, "?") : undefined
  if (mark) return error(code, mark, say.Nullable, removeTail(mark))
  if (type.kind === "parameter") return error(code, written, worded(say.NotAClass, type))
  if (type.kind !== "class") return undefined
  const { name } = type.definition
  if (builtinName(type) === "Enum") return error(code, written, say.Enum)
  const own = definitionOf(subclass)
  if (type.definition === own) return error(code, written, [say.Itself, name])
  return asInstanceOf(type, own) && error(code, written, [say.Cycle, name, own.name])
}

function wrongCombination(entry: Entry, earlier: readonly Entry[]): Mistake | undefined {
  const { subclass, written, type } = entry
  if (earlier.some(other => isSameClass(other.type, type))) return error(code, written, worded(say.Twice, type))
  if (!isSuperclass(entry)) return undefined
  if (subclass.kind === "InterfaceDeclaration") return error(code, written, worded(say.ClassInInterface, type))
  if (subclass.kind === "EnumDeclaration") return error(code, written, worded(say.ClassInEnum, type))
  return earlier.some(isSuperclass) ? error(code, written, worded(say.SecondClass, type)) : undefined
}

function wrongSealed({ subclass, written, type }: Entry): Mistake | undefined {
  if (type.kind !== "class" || !type.definition.element.has("sealed")) return undefined
  const { name, element } = type.definition
  if (isInLocalScope(subclass)) return error(code, written, [say.LocalSubclassOfSealed, name])
  if (packageOf(element.source) === packageOf(subclass.source)) return undefined
  return error(code, written, [say.SealedElsewhere, name])
}

function wrongDelegation(entry: Entry): Mistake | undefined {
  const { subclass, item, written, type } = entry
  if (subclass.kind === "InterfaceDeclaration") return error(code, written, say.DelegatingInterface)
  if (isSuperclass(entry)) return error(code, written, worded(say.DelegatedClass, type))
  return lacksPrimary(subclass) ? error(code, item, say.DelegatingWithoutPrimary) : undefined
}

function wrongCall(entry: Entry): Mistake | undefined {
  const { subclass, item, written, type } = entry
  if (item.kind === "Delegation") return wrongDelegation(entry)
  const list = item.kind === "ConstructorCall" ? argumentListOf(item) : undefined
  if (list && isInterface(type)) return error(code, item, worded(say.InterfaceCalled, type), removeTail(list))
  if (!isSuperclass(entry) || isImplementedElsewhere(subclass)) return undefined
  if (!lacksPrimary(subclass)) {
    return list ? undefined : error(code, written, worded(say.NotCalled, type), insertAt(written.to, "()"))
  }
  // Without its arguments, another constructor of the superclass would run.
  const fix = list && !valueArgumentsOf(item).length ? removeTail(list) : undefined
  return list && error(code, item, worded(say.CalledWithoutPrimary, type), fix)
}

const checkEntries: Rule = subclass => {
  const entries = entriesIn(subclass)
  return entries.flatMap((entry, index) => {
    const earlier = entries.slice(0, index)
    return wrongType(entry) ?? wrongCombination(entry, earlier) ?? wrongSealed(entry) ?? wrongCall(entry) ?? []
  })
}

const checkThrowable: Rule = subclass => {
  const definition = definitionOf(subclass)
  if (!supertypeListOf(subclass) || !classParameters(definition).length) return undefined
  const mark = typeParameterListOf(subclass) ?? headOf(subclass)
  const isThrowable = hierarchyOf(selfType(definition)).some(type => builtinName(type) === "Throwable")
  return isThrowable ? error(code, mark, say.GenericThrowable) : undefined
}

const checkArguments: Rule = subclass => {
  const list = supertypeListOf(subclass)
  if (!list || supertypeElements(subclass).length < 2) return undefined
  const inherited = directSupertypes(subclass).flatMap(hierarchyOf)
  const generic = inherited.filter(type => type.kind === "class" && type.args.length)
  for (const type of generic) {
    const other = generic.find(each => isSameClass(each, type) && areDifferent(each, type))
    if (other) return error(code, list, worded(say.Inconsistent, type, other))
  }
  return undefined
}

export const invalidSupertype = defineKind({
  code,
  phrases: say,
  structureRules: forNodes(subclassNodes, [checkEntries, checkThrowable, checkArguments]),
})
