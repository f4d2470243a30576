// Looking ahead over modifiers, to see what kind of declaration they start.

import * as terms from "../../../generated/kotlin.terms"
import * as char from "../characters"
import { MaxModifiers } from "../limits"
import { contextListKind, skipAnnotation, skipFunctionName } from "./types"
import type { Scanner } from "./scanner"

/**
 * Skips modifiers and annotations, and gives the token of the keyword that follows them, if any.
 * With `sameLine`, a modifier at the end of a line is taken for a name, and `context(a)` for a call.
 */
export function skipModifiers(scanner: Scanner, sameLine = false): number | undefined {
  for (let count = 0; count <= MaxModifiers; count++) {
    const keyword = scanner.keyword
    if (scanner.next === char.At) {
      if (!skipAnnotation(scanner)) break
    } else if (keyword?.modifier || keyword?.term === terms._in) {
      if (scanner.skipWord().afterLineBreak && sameLine) break
      if (keyword.text === "companion" && atCompanionBody(scanner)) return terms.companion
    } else if (keyword?.term === terms.context) {
      if (!skipContextList(scanner, sameLine)) break
    } else {
      return keyword?.term
    }
  }
  return undefined
}

function atCompanionBody(scanner: Scanner): boolean {
  return scanner.next === char.BraceOpen || scanner.keyword?.term === terms.object
}

/** Skips `context(a: A)`. Fails on a call. */
function skipContextList(scanner: Scanner, sameLine: boolean): boolean {
  if (scanner.skipWord().next !== char.ParenOpen) return false
  const kind = contextListKind(scanner)
  if (kind === "arguments" || !scanner.skipBracketed()) return false
  const isCall = sameLine && kind === "receivers" && scanner.afterLineBreak
  return !isCall
}

/** Skips modifiers, and gives the token of the keyword if a declaration follows: `private class`. */
export function findDeclaration(scanner: Scanner, sameLine = false): number | undefined {
  const term = skipModifiers(scanner, sameLine)
  switch (term) {
    case terms.fun:
    case terms.val:
    case terms._var:
    case terms._class:
    case terms._interface:
    case terms.typealias:
    case terms._package:
      return term
    case terms.companion:
      return scanner.next === char.BraceOpen ? undefined : terms.object
    case terms.object:
      return scanner.skipWord().atName ? term : undefined
    default:
      return undefined
  }
}

/** Like `findDeclaration`, but only for what cannot be part of an expression on the line above. */
export function findOwnDeclaration(scanner: Scanner): number | undefined {
  const term = findDeclaration(scanner, true)
  return term === terms.fun && atAnonymousFunction(scanner) ? undefined : term
}

/** With the scanner on `fun`: whether the function has no name, as in `fun Int.(a: Int) {}`. */
export function atAnonymousFunction(scanner: Scanner): boolean {
  if (scanner.skipWord().keyword?.term === terms._interface) return false
  if (scanner.next === char.Less && !skipTypeParameters(scanner)) return false
  // Half a declaration, such as `fun List<`, is better read as a named one.
  const opensWithParen = scanner.next === char.ParenOpen
  return !skipFunctionName(scanner) && (opensWithParen || scanner.next !== char.End)
}

export function atPrimaryConstructor(scanner: Scanner): boolean {
  return skipModifiers(scanner) === terms.constructor || scanner.next === char.ParenOpen
}

/** Whether a getter, setter or backing field follows. Not so in `set.add(a)` or `field[0]`. */
export function atAccessor(scanner: Scanner): boolean {
  const term = skipModifiers(scanner)
  if (term !== terms.get && term !== terms.set && term !== terms.field) return false
  switch (scanner.skipWord().next) {
    case char.ParenOpen:
      return term !== terms.field
    case char.Equals:
    case char.Colon:
      return term === terms.field
    case char.End:
    case char.Semicolon:
    case char.BraceClose:
    case char.At:
      return true
    default:
      return scanner.afterLineBreak || scanner.keyword?.reserved === false
  }
}

/** Whether the scanner is on an `else` that is not a `when` branch. */
export function atElseOfIf(scanner: Scanner): boolean {
  return scanner.keyword?.term === terms._else && !scanner.skipWord().atArrow
}

/** Whether a lambda follows, with or without annotations and a label: `@A label@ { }`. */
export function atLambda(scanner: Scanner): boolean {
  for (let count = 0; scanner.next === char.At; count++) {
    if (count === MaxModifiers || !skipAnnotation(scanner)) return false
  }
  if (scanner.atName) {
    scanner.offset = char.nameEnd(scanner.input, scanner.offset)
    if (!scanner.eat(char.At)) return false
  }
  return scanner.next === char.BraceOpen
}

function skipTypeParameters(scanner: Scanner): boolean {
  for (let depth = 0; ;) {
    if (scanner.atArrow) scanner.skip(2)
    else if (scanner.eat(char.Less)) depth++
    else if (scanner.eat(char.Greater)) depth--
    else if (scanner.keyword?.term === terms.fun) return false
    else if (scanner.atWord) scanner.skipWord()
    else if (scanner.next === char.ParenOpen) scanner.skipBracketed()
    else if (scanner.next === char.End || scanner.next === char.BraceOpen || scanner.next === char.BraceClose)
      return false
    else scanner.skip(1)
    if (!depth) return true
  }
}
