// Renders a declaration on one line, from its resolved signature: its source may be minified, or long.

import { declarationOf, type Element, ofKind, supertypeElements, typeParametersOf } from "../ast"
import {
  constructorsOf,
  type Definition,
  definitionOf,
  directSupertypes,
  expandAlias,
  isClass,
  isValue,
  packageOf,
  type Parameter,
  renderKnownType,
  renderType,
  selfType,
  settle,
  type Signature,
  signatureOf,
  type Type,
  writtenType,
} from "../semantics"
import { listed } from "../util/lists"

const isKeyword = ofKind("Modifier", "enum", "class", "interface", "object", "typealias", "fun", "val", "var")

function keywordsOf(element: Element): string {
  const keywords = element.children.filter(part => isKeyword(part) || (part.is("in") && element.is("TypeParameter")))
  return keywords.map(({ text }) => `${text} `).join("")
}

/** With its backticks. */
export function renderName({ name, nameElement }: Definition): string {
  return nameElement?.text ?? name
}

/** A colon and the type, or nothing if that is not known. */
export function renderTypeAnnotation(type: Type): string {
  const text = renderKnownType(settle(type))
  return text ? `: ${text}` : ""
}

export function renderParameter({ definition, type, isVararg, hasDefault }: Parameter): string {
  const name = definition ? `${renderName(definition)}: ` : ""
  return (isVararg ? "vararg " : "") + name + renderType(type) + (hasDefault ? " = …" : "")
}

function renderTypeParameter(element: Element): string {
  return (
    keywordsOf(element) + renderName(definitionOf(element)) + listed(" : ", directSupertypes(element).map(renderType))
  )
}

function renderReceiver({ receiver }: Signature): string {
  if (!receiver) return ""
  return receiver.kind === "function" ? `(${renderType(receiver)}).` : `${renderType(receiver)}.`
}

function keywordsBefore({ element, kind, isGenerated, accessors }: Definition): string {
  // The element of a Java property is its getter.
  if (accessors) return accessors.setter ? "var " : "val "
  if (isGenerated) return kind === "function" ? "fun " : ""
  return keywordsOf(element) || keywordsOf(declarationOf(element))
}

function renderCallable(definition: Definition): string {
  const { kind } = definition
  const signature = signatureOf(definition)
  const keywords = keywordsBefore(definition)
  const typeParameters = signature.typeParameters.map(parameter => renderTypeParameter(parameter.element))
  const parameters = kind === "function" ? `(${signature.parameters.map(renderParameter).join(", ")})` : ""
  const head = keywords + listed("<", typeParameters, "> ") + renderReceiver(signature) + renderName(definition)
  return head + parameters + renderTypeAnnotation(signature.result())
}

/** What an alias stands for. A class of the alias's own name comes with its package: `java.lang.StringBuilder` */
export function renderAliased(alias: Definition): string {
  const type = expandAlias(selfType(alias))
  const namesake =
    type.kind === "class" && type.definition.name === alias.name && !type.definition.owner && type.definition
  const packageName = namesake && packageOf(namesake.element.source)
  return (packageName ? `${packageName}.` : "") + renderType(type)
}

/** A class is shown with the constructor that is `called`, or else with its primary one. */
export function renderDeclaration(definition: Definition, called?: Signature): string {
  const { element, kind } = definition
  if (kind === "function" || isValue(definition)) return renderCallable(definition)
  if (kind === "typeParameter") return renderTypeParameter(element)
  const typeParameters = listed("<", typeParametersOf(element).map(renderTypeParameter), ">")
  const head = keywordsOf(element) + renderName(definition) + typeParameters
  if (!isClass(definition)) return `${head} = ${renderAliased(definition)}`
  const constructor = called ?? constructorsOf(definition).find(each => each.element?.is("PrimaryConstructor"))
  const supertypes = supertypeElements(element).map(writtenType).map(renderType)
  return head + listed("(", constructor?.parameters.map(renderParameter) ?? [], ")") + listed(" : ", supertypes)
}
