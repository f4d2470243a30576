// Checks on a library's declarations, and on code that uses them.

import { kotlinAnalysis } from "../../src/analysis"
import { classBodyOf, descendants } from "../../src/ast"
import { writtenType } from "../../src/semantics/types/written"
import { allErrors } from "../measure/editor"
import { stateOf } from "./editor"

const everyReceiver = { has: name => name !== "" }

export function definitionsIn(library, packages = library.packages) {
  const all = packages.flatMap(name => [...library.all(name), ...library.all(name, everyReceiver)])
  return all.filter(({ isGenerated }) => !isGenerated)
}

/** A class's body has a tree of its own. */
function hasError(root) {
  return [root, classBodyOf(root.children[0]) ?? root].some(({ node }) => {
    for (const cursor = node.toTree().cursor(); cursor.next();) if (cursor.type.isError) return true
    return false
  })
}

/** The texts that have a syntax error, or declare another name than they are filed under. */
export function misparsed(library, packages = library.packages) {
  return packages.flatMap(packageName =>
    library.namesIn(packageName).flatMap(name =>
      library
        .named(packageName, name)
        .map(definition => ({ definition, root: definition.element.source.root }))
        .filter(({ definition, root }) => !definition.isGenerated && (definition.name !== name || hasError(root)))
        .map(({ root }) => root.text),
    ),
  )
}

/** The classes that signatures mention and the library does not have. */
export function unresolvedTypes(library, packages = library.packages) {
  const isName = ({ kind, parent }) =>
    (kind === "TypeName" || kind === "QualifiedType") && parent.kind !== "QualifiedType"
  const names = definitionsIn(library, packages).flatMap(({ element }) => descendants(element, isName))
  return [...new Set(names.filter(name => writtenType(name).kind === "unknown").map(({ text }) => text))]
}

/** The text of each error's mark, in a whole program. */
export function errorsIn(code, config) {
  const state = stateOf(code, kotlinAnalysis({ ...config, wholeProgram: true }))
  return allErrors(state).map(({ from, to }) => state.sliceDoc(from, to))
}
