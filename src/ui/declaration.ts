// Spells a declaration on one line, from its resolved signature: its source may be minified, or long.

import { declarationOf, type Element, ofKind, typeParametersOf } from "../ast"
import {
  constructorsOf,
  type Definition,
  definitionOf,
  directSupertypes,
  expandAlias,
  isClass,
  isValue,
  packageOf,
  listed,
  type Parameter,
  renderKnownType,
  renderType,
  selfType,
  settle,
  type Signature,
  signatureOf,
  supertypeElements,
  type Type,
  writtenType,
} from "../semantics"

const isKeyword = ofKind("Modifier", "enum", "class", "interface", "object", "typealias", "fun", "val", "var")

function keywordsOf(element: Element): string {
  const keywords = element.children.filter(part => isKeyword(part) || (part.is("in") && element.is("TypeParameter")))
  return keywords.map(({ text }) => `${text} `).join("")
}

/** With its backticks. */
export function spellName({ name, nameElement }: Definition): string {
  return nameElement?.text ?? name
}

/** A colon and the type, or nothing if that is not known. */
export function spellAnnotation(type: Type): string {
  const text = renderKnownType(settle(type))
  return text ? `: ${text}` : ""
}

export function spellParameter({ definition, type, isVararg, hasDefault }: Parameter): string {
  const name = definition ? `${spellName(definition)}: ` : ""
  return (isVararg ? "vararg " : "") + name + renderType(type) + (hasDefault ? " = …" : "")
}

function spellTypeParameter(element: Element): string {
  return (
    keywordsOf(element) + spellName(definitionOf(element)) + listed(" : ", directSupertypes(element).map(renderType))
  )
}

function spellReceiver({ receiver }: Signature): string {
  if (!receiver) return ""
  return receiver.kind === "function" ? `(${renderType(receiver)}).` : `${renderType(receiver)}.`
}

function keywordsBefore({ element, kind, isGenerated, accessors }: Definition): string {
  // The element of a Java property is its getter.
  if (accessors) return accessors.setter ? "var " : "val "
  if (isGenerated) return kind === "function" ? "fun " : ""
  return keywordsOf(element) || keywordsOf(declarationOf(element))
}

function spellCallable(definition: Definition): string {
  const { kind } = definition
  const signature = signatureOf(definition)
  const keywords = keywordsBefore(definition)
  const typeParameters = signature.typeParameters.map(parameter => spellTypeParameter(parameter.element))
  const parameters = kind === "function" ? `(${signature.parameters.map(spellParameter).join(", ")})` : ""
  const head = keywords + listed("<", typeParameters, "> ") + spellReceiver(signature) + spellName(definition)
  return head + parameters + spellAnnotation(signature.result())
}

/** What an alias stands for. A class of the alias's own name comes with its package: `java.lang.StringBuilder` */
export function spellAliased(alias: Definition): string {
  const type = expandAlias(selfType(alias))
  const namesake =
    type.kind === "class" && type.definition.name === alias.name && !type.definition.owner && type.definition
  const packageName = namesake && packageOf(namesake.element.source)
  return (packageName ? `${packageName}.` : "") + renderType(type)
}

/** A class is shown with the constructor that is `called`, or else with its primary one. */
export function spellDeclaration(definition: Definition, called?: Signature): string {
  const { element, kind } = definition
  if (kind === "function" || isValue(definition)) return spellCallable(definition)
  if (kind === "typeParameter") return spellTypeParameter(element)
  const typeParameters = listed("<", typeParametersOf(element).map(spellTypeParameter), ">")
  const head = keywordsOf(element) + spellName(definition) + typeParameters
  if (!isClass(definition)) return `${head} = ${spellAliased(definition)}`
  const constructor = called ?? constructorsOf(definition).find(each => each.element?.is("PrimaryConstructor"))
  const supertypes = supertypeElements(element).map(writtenType).map(renderType)
  return head + listed("(", constructor?.parameters.map(spellParameter) ?? [], ")") + listed(" : ", supertypes)
}
