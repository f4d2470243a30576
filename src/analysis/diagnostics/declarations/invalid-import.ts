// Imports whose target exists, but which Kotlin refuses: import SomeObject.*

import { editPhrases } from "../../../edits"
import { error, remove } from "../../../report/finding"
import { excerpt } from "../../../report/message"
import { classBehind, type Import, importedBy, importsOf, isClass, isClassifier } from "../../../semantics"
import { defineKind, type Rule } from "../kind"

const code = "invalid-import"

const say = {
  Conflict: "Another import brings in a class called '$1' too: remove one, or rename it with 'as'",
  AllOfObject: "'*' cannot import the members of an object: import each by its name",
}

const importsClass = (item: Import): boolean => importedBy(item).some(isClass)

const check: Rule = header => {
  const imports = importsOf(header.source)
  const item = imports.find(({ element }) => element === header)
  if (!item) return undefined
  if (item.name === undefined) {
    const isObject = importedBy(item).some(each => isClassifier(each) && classBehind(each)?.kind === "object")
    return isObject ? error(code, header, say.AllOfObject) : undefined
  }
  const earlier = imports.filter(({ name, element }) => name === item.name && element.from < header.from)
  if (!earlier.some(importsClass) || !importsClass(item)) return undefined
  return error(code, header, [say.Conflict, item.name], remove(header, [editPhrases.Remove, excerpt(header.text)]))
}

export const invalidImport = defineKind({ code, phrases: say, structureRules: { ImportDeclaration: check } })
