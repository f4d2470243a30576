// Takes the KDoc of a library's declarations from its sources.
//
// The script that generates the default library runs this, so nothing here may import that library.

import {
  declarationsIn,
  declaredNameOf,
  declaresProperty,
  docOf,
  type Element,
  memberDeclarationsOf,
  parametersOf,
} from "../../ast"
import type { ByPackage, Docs, Packages } from "../../library-file/format"
import { parser } from "../../parser"
import { GivenText } from "../../syntax/given-text"
import { textOf } from "../../syntax/readers"
import { append } from "../../util/lists"
import { soleSource, type Source } from "../model/program"
import { packageOf } from "../names/imports"
import { plainInference } from "../types/plain"
import { docKey } from "./doc-key"

export function parseSource(text: string): Source {
  const { doc } = new GivenText(text)
  return soleSource({ inference: plainInference }, doc, parser.parse(doc.toString()).topNode)
}

export function withMembers(declaration: Element): Element[] {
  const properties = parametersOf(declaration).filter(declaresProperty)
  return [declaration, ...properties, ...memberDeclarationsOf(declaration).flatMap(withMembers)]
}

function documentableIn({ root }: Source): Element[] {
  return declarationsIn(root).flatMap(withMembers)
}

function commentOn(declaration: Element): string | undefined {
  const doc = docOf(declaration)
  const inside = doc && textOf(declaration.source.doc, doc).replace(/^\/\*\*|\*\/$/g, "")
  return inside?.replace(/^[ \t]*\*+ ?/gm, "").trim()
}

/** Where a source has an alias, the stub has what that stands for. The parameters' names are the same in both. */
function looseKey(declaration: Element): string {
  const names = parametersOf(declaration).map(parameter => declaredNameOf(parameter)?.name)
  return `${docKey(declaration).replace(/\(.*/, "")} ${names.join()}`
}

function docsFor(stubs: readonly string[], sources: readonly Source[]): Docs {
  const comments = new Map<string, string>()
  for (const declaration of sources.flatMap(documentableIn)) {
    const comment = !declaration.has("private") && commentOn(declaration)
    if (!comment) continue
    comments.set(docKey(declaration), comment)
    comments.set(looseKey(declaration), comment)
  }
  const documented = stubs.map(parseSource).flatMap(documentableIn)
  return Object.fromEntries(
    documented.flatMap(stub => {
      const comment = comments.get(docKey(stub)) ?? comments.get(looseKey(stub))
      return comment ? [[docKey(stub), comment]] : []
    }),
  )
}

/** Of two sources that document the same declaration, the later one counts. */
export function extractDocs(packages: Packages, sources: readonly Source[]): ByPackage<Docs> {
  const byPackage = new Map<string, Source[]>()
  for (const source of sources) append(byPackage, packageOf(source), source)
  const docs = Object.entries(packages).map(([packageName, declarations]) => {
    const ownSources = byPackage.get(packageName)
    const stubs = declarations.map(([, text]) => text)
    return [packageName, ownSources ? docsFor(stubs, ownSources) : {}] as const
  })
  return Object.fromEntries(docs.filter(([, comments]) => Object.keys(comments).length))
}
