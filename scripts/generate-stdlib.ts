// Reads the standard library's sources from the kotlin-compiler package, and writes the names and
// signatures of its default imports to generated/stdlib.ts.

import { Text } from "@codemirror/state"
import type { SyntaxNode } from "@lezer/common"
import { strFromU8, unzipSync } from "fflate"
import fs from "node:fs"
import { receiverOf } from "../src/language/completion/definitions"
import { simpleTypeName } from "../src/language/completion/type-hints"
import { hasModifier, nameOf, textOf } from "../src/syntax/readers"
import { parser } from "../src/parser"
import type { Callable, StdlibData, StdlibType } from "../src/stdlib/data"
import { compilerLibrary } from "./kotlin-compiler"

const defaultImport = /^package kotlin(\.(annotation|collections|comparisons|io|jvm|ranges|sequences|text))?$/m

/** More than this many overloads mostly repeat one signature for each number type. */
const MaxOverloads = 4

const types = new Map<string, StdlibType>()
const callables = new Map<string, Map<string, { signature: string; returns: string }[]>>()

function isOffered(doc: Text, node: SyntaxNode): boolean {
  const isHidden = (["private", "protected", "internal"] as const).some(modifier => hasModifier(doc, node, modifier))
  return (
    !isHidden &&
    !node.getChildren("Annotation").some(annotation => /^@(kotlin\.)?Deprecated\(/.test(textOf(doc, annotation)))
  )
}

function addDeclarations(doc: Text, list: SyntaxNode, owner: string): void {
  for (const node of list.getChildren("Declaration").filter(node => isOffered(doc, node))) {
    const name = node.getChild("TypeDefinition"),
      body = node.getChild("ClassBody") ?? node.getChild("EnumBody")
    if (/^(Function|Property)Declaration$|^EnumEntry$/.test(node.name))
      addCallable(doc, node, node.name === "EnumEntry" ? `${owner}.Companion` : owner)
    else if (owner && body && hasModifier(doc, node, "companion")) addDeclarations(doc, body, `${owner}.Companion`)
    else if (!owner && name) addType(doc, node, nameOf(doc, name), body)
  }
}

function addType(doc: Text, node: SyntaxNode, name: string, body: SyntaxNode | null): void {
  const kind = hasModifier(doc, node, "annotation")
    ? "annotation"
    : node.name === "InterfaceDeclaration"
      ? "interface"
      : node.name === "EnumDeclaration"
        ? "enum"
        : "class"
  const type = types.get(name) ?? { kind, supertypes: [] }
  types.set(name, type)
  for (let child = node.getChild("Supertypes")?.firstChild; child; child = child.nextSibling) {
    const supertype = simpleTypeName(doc, child.type.is("Type") ? child : child.getChild("Type"))
    if (supertype && !type.supertypes.includes(supertype)) type.supertypes.push(supertype)
  }
  for (const parameter of node.getChild("PrimaryConstructor")?.getChild("ParameterList")?.getChildren("Parameter") ??
    []) {
    if (parameter.getChild("val") && isOffered(doc, parameter)) addCallable(doc, parameter, name)
  }
  if (body) addDeclarations(doc, body, node.name === "ObjectDeclaration" ? `${name}.Companion` : name)
}

/** The type parameters in scope at a declaration, each with its bound. */
function typeParameters(doc: Text, node: SyntaxNode | null): Map<string, string> {
  const bounds = node ? typeParameters(doc, node.parent) : new Map<string, string>()
  const declared = [
    node?.getChild("TypeParameters")?.getChildren("TypeParameter"),
    node?.getChild("TypeConstraints")?.getChildren("TypeConstraint"),
  ]
  for (const parameter of declared.flatMap(list => list ?? [])) {
    const name = parameter.getChild("TypeDefinition") ?? parameter.getChild("TypeName")!
    bounds.set(nameOf(doc, name), simpleTypeName(doc, parameter.getChild("Type", ":")) ?? "Any")
  }
  return bounds
}

function addCallable(doc: Text, node: SyntaxNode, owner: string): void {
  const name = nameOf(doc, node.getChild("VariableDefinition")!),
    bounds = typeParameters(doc, node)
  const parameters = node.getChild("ParameterList"),
    result = node.getChild("Type", ":")
  const isExtension = !!node.getChild("."),
    extended = receiverOf(doc, node)
  if (/^component\d$/.test(name) || (isExtension && (owner || !extended))) return

  const receiver = !extended
    ? owner
    : extended === "Companion"
      ? textOf(doc, node.getChild("Type")!)
      : (bounds.get(extended) ?? extended)
  const resultName = simpleTypeName(doc, result) ?? ""
  const returns = !bounds.has(resultName) ? resultName : resultName === extended ? "this" : ""
  const signature =
    (parameters
      ? `(${parameters
          .getChildren("Parameter")
          .map(item => describeParameter(doc, item))
          .join(", ")})`
      : "") + (result ? `: ${describeType(doc, result)}` : "")

  const byName = callables.get(receiver) ?? new Map<string, { signature: string; returns: string }[]>()
  const overloads = byName.get(name) ?? []
  if (!overloads.some(overload => overload.signature === signature)) overloads.push({ signature, returns })
  callables.set(receiver, byName.set(name, overloads))
}

function describeType(doc: Text, type: SyntaxNode): string {
  return textOf(doc, type)
    .replace(/@[\w.]+ /g, "")
    .replace(/\s+/g, " ")
}

function describeParameter(doc: Text, parameter: SyntaxNode): string {
  const name = nameOf(doc, parameter.getChild("VariableDefinition")!),
    type = describeType(doc, parameter.getChild("Type")!)
  return `${hasModifier(doc, parameter, "vararg") ? "vararg " : ""}${name}: ${type}${parameter.getChild("Equals") ? " = …" : ""}`
}

function toCallable(name: string, overloads: { signature: string; returns: string }[]): Callable {
  // The most general one first: listOf(vararg elements: T), println(message: Any?)
  const rank = ({ signature }: { signature: string }): number =>
    /^\((vararg \w+: (T|Pair)|\w+: Any\?\))/.test(signature) ? 0 : 1
  const kept = [...overloads].sort((a, b) => rank(a) - rank(b)).slice(0, MaxOverloads)
  const agree = overloads.every(({ returns }) => returns === overloads[0].returns)
  return [name, agree ? overloads[0].returns : "", ...kept.map(({ signature }) => signature)]
}

const files = unzipSync(fs.readFileSync(compilerLibrary("kotlin-stdlib-sources.jar")), {
  filter: ({ name }) => name.endsWith(".kt"),
})
for (const name of Object.keys(files).sort()) {
  const text = strFromU8(files[name]).replaceAll("\r\n", "\n")
  if (defaultImport.test(text)) addDeclarations(Text.of(text.split("\n")), parser.parse(text).topNode, "")
}

const data: StdlibData = { types: Object.fromEntries(types), callables: {} }
for (const [receiver, byName] of callables) {
  // Extensions of Java's classes are of no use without those classes' own members.
  if (receiver && !types.has(receiver.replace(/\.Companion$/, ""))) continue
  data.callables[receiver] = [...byName].map(([name, overloads]) => toCallable(name, overloads))
}

// As JSON text, so that it is parsed only when it is first needed.
fs.writeFileSync("generated/stdlib.ts", `export const stdlibJson: string = ${JSON.stringify(JSON.stringify(data))}\n`)
