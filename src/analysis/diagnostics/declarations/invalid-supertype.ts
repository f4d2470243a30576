// What a class may list after its colon.

import { error, insertAt } from "../../../report/finding"
import { isInterface, isSameClass } from "../../../semantics/inference/subtyping"
import { builtinName } from "../../../semantics/library/library"
import type { Element } from "../../../semantics/model/element"
import { definitionOf } from "../../../semantics/names/definitions"
import { packageOf } from "../../../semantics/names/imports"
import { asInstanceOf, directSupertypes, hierarchyOf, supertypeElements } from "../../../semantics/types/hierarchy"
import { spell } from "../../../semantics/types/render"
import { classParameters, selfType, type Type } from "../../../semantics/types/type"
import { writtenType } from "../../../semantics/types/written"
import { defineKind, forNodes, type Mistake, type Rule } from "../kind"
import { areDifferent, isThrowable } from "../types/relations"
import { removeTail } from "./edits"
import { headOf, heirs, isImplementedElsewhere, isInLocalScope, secondaryConstructorsOf } from "./places"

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
  LocalHeirOfSealed: "$1 is sealed, so its subclasses need a name and cannot be inside a function: move this one out",
  SealedElsewhere: "$1 is sealed, so only its own package and module can inherit from it",
  GenericThrowable: "An exception cannot have or see type parameters, since 'catch' could not tell them apart",
  Inconsistent: "This inherits both $1 and $2: a supertype can have only one set of type arguments",
}

/** One entry of the list: a type, perhaps with arguments or a delegate. */
interface Entry {
  readonly heir: Element
  readonly item: Element
  readonly written: Element
  readonly type: Type
}

function entriesIn(heir: Element): Entry[] {
  return supertypeElements(heir).map(written => {
    const item = written.parent?.kind === "Supertypes" ? written : (written.parent ?? written)
    return { heir, item, written, type: writtenType(written) }
  })
}

function isSuperclass({ type }: Entry): boolean {
  return type.kind === "class" && type.definition.kind !== "interface"
}

function lacksPrimary(heir: Element): boolean {
  return !heir.child("PrimaryConstructor") && secondaryConstructorsOf(heir).length > 0
}

function wrongType({ heir, written, type }: Entry): Mistake | undefined {
  const mark = written.kind === "NullableType" ? written.child("?") : undefined
  if (mark) return error(code, mark, say.Nullable, removeTail(mark))
  if (type.kind === "parameter") return error(code, written, [say.NotAClass, spell(type)])
  if (type.kind !== "class") return undefined
  const { name } = type.definition
  if (builtinName(type) === "Enum") return error(code, written, say.Enum)
  const own = definitionOf(heir)
  if (type.definition === own) return error(code, written, [say.Itself, name])
  return asInstanceOf(type, own) && error(code, written, [say.Cycle, name, own.name])
}

function wrongCompany(entry: Entry, earlier: readonly Entry[]): Mistake | undefined {
  const { heir, written, type } = entry
  if (earlier.some(other => isSameClass(other.type, type))) return error(code, written, [say.Twice, spell(type)])
  if (!isSuperclass(entry)) return undefined
  if (heir.kind === "InterfaceDeclaration") return error(code, written, [say.ClassInInterface, spell(type)])
  if (heir.kind === "EnumDeclaration") return error(code, written, [say.ClassInEnum, spell(type)])
  return earlier.some(isSuperclass) ? error(code, written, [say.SecondClass, spell(type)]) : undefined
}

function wrongSealed({ heir, written, type }: Entry): Mistake | undefined {
  if (type.kind !== "class" || !type.definition.element.has("sealed")) return undefined
  const { name, element } = type.definition
  if (isInLocalScope(heir)) return error(code, written, [say.LocalHeirOfSealed, name])
  if (packageOf(element.source) === packageOf(heir.source)) return undefined
  return error(code, written, [say.SealedElsewhere, name])
}

function wrongDelegation(entry: Entry): Mistake | undefined {
  const { heir, item, written, type } = entry
  if (heir.kind === "InterfaceDeclaration") return error(code, written, say.DelegatingInterface)
  if (isSuperclass(entry)) return error(code, written, [say.DelegatedClass, spell(type)])
  return lacksPrimary(heir) ? error(code, item, say.DelegatingWithoutPrimary) : undefined
}

function wrongCall(entry: Entry): Mistake | undefined {
  const { heir, item, written, type } = entry
  if (item.kind === "Delegation") return wrongDelegation(entry)
  const list = item.kind === "ConstructorCall" ? item.child("ArgumentList") : undefined
  if (list && isInterface(type)) return error(code, item, [say.InterfaceCalled, spell(type)], removeTail(list))
  if (!isSuperclass(entry) || isImplementedElsewhere(heir)) return undefined
  if (lacksPrimary(heir)) return list && error(code, item, [say.CalledWithoutPrimary, spell(type)], removeTail(list))
  return list ? undefined : error(code, written, [say.NotCalled, spell(type)], insertAt(written.to, "()"))
}

const checkEntries: Rule = heir => {
  const entries = entriesIn(heir)
  return entries.flatMap((entry, index) => {
    return (
      wrongType(entry) ?? wrongCompany(entry, entries.slice(0, index)) ?? wrongSealed(entry) ?? wrongCall(entry) ?? []
    )
  })
}

const checkThrowable: Rule = heir => {
  const definition = definitionOf(heir)
  if (!heir.child("Supertypes") || !classParameters(definition).length) return undefined
  const mark = heir.child("TypeParameters") ?? headOf(heir)
  return isThrowable(selfType(definition)) ? error(code, mark, say.GenericThrowable) : undefined
}

const checkArguments: Rule = heir => {
  const list = heir.child("Supertypes")
  if (!list || supertypeElements(heir).length < 2) return undefined
  const inherited = directSupertypes(heir).flatMap(hierarchyOf)
  const generic = inherited.filter(type => type.kind === "class" && type.args.length)
  for (const type of generic) {
    const other = generic.find(each => isSameClass(each, type) && areDifferent(each, type))
    if (other) return error(code, list, [say.Inconsistent, spell(type), spell(other)])
  }
  return undefined
}

export const invalidSupertype = defineKind({
  code,
  phrases: say,
  structureRules: forNodes(heirs, [checkEntries, checkThrowable, checkArguments]),
})
