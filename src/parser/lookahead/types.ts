// Looking ahead over types. Each function moves the scanner past one construct and says whether it
// was there; after a failure the scanner's position is of no use.

import * as char from "../characters"
import type { Scanner } from "./scanner"

/** Skips `<A, out B, *>`. */
export function skipTypeArguments(scanner: Scanner): boolean {
  scanner.skip(1)
  do {
    while (atVariance(scanner)) scanner.skipWord()
    if (!scanner.eat(char.Star) && !scanner.nested(skipType)) return false
  } while (scanner.eat(char.Comma) && scanner.next !== char.Greater)
  return scanner.peek(1) !== char.Equals && scanner.eat(char.Greater)
}

/** Skips `@A`, `@get:a.B<C>(d)` or `@[A B]`. */
export function skipAnnotation(scanner: Scanner, inType = false): boolean {
  scanner.skip(1)
  if (scanner.next === char.BracketOpen) return scanner.skipBracketed()
  const start = scanner.offset
  if (!scanner.eatName()) return false
  if (scanner.atColon) scanner.skip(1)
  else scanner.offset = start
  if (scanner.next === char.BracketOpen) return scanner.skipBracketed()
  do {
    if (!skipTypeName(scanner)) return false
  } while (scanner.eat(char.Dot))
  const hasArguments = scanner.next === char.ParenOpen && (!inType || atArgumentsInType(scanner))
  return !hasArguments || scanner.skipBracketed()
}

/**
 * Whether the parenthesis after a type's annotation holds its arguments. Then the type is still to
 * come: `@A(b) () -> C`, against `@A (B) -> C`. Leaves the scanner where it is.
 */
export function atArgumentsInType(scanner: Scanner): boolean {
  const start = scanner.offset
  const typeFollows = scanner.skipBracketed() && !scanner.afterLineBreak && atTypeStart(scanner)
  const attached = char.nameEnd(scanner.input, start - 1) >= start || char.isDigit(scanner.input.peek(start - 1))
  const isArguments = typeFollows || (attached && !scanner.atArrow)
  scanner.offset = start
  return isArguments
}

export function atTypeStart(scanner: Scanner): boolean {
  return scanner.next === char.ParenOpen || scanner.next === char.At || scanner.atName
}

/** Skips a function's receiver and name, or the one that it has: `List<T>.first`. Says whether it has a name. */
export function skipFunctionName(scanner: Scanner): boolean {
  for (;;) {
    if (scanner.next === char.At) {
      if (!skipAnnotation(scanner, true)) return false
      continue
    }
    const isName = scanner.next !== char.ParenOpen
    const skipped = isName ? scanner.eatName() : scanner.skipBracketed()
    if (!skipped) return false
    if (scanner.next === char.Less && !skipTypeArguments(scanner)) return isName
    if (!eatReceiverDot(scanner)) return isName
  }
}

/**
 * What the list after `context` holds: `(a: A)`, the older `(A, label@B)`, or else a call's arguments.
 * Leaves the scanner where it is.
 */
export function contextListKind(scanner: Scanner): ContextListKind {
  const start = scanner.offset
  const kind = skipContextItems(scanner.skip(1))
  scanner.offset = start
  return kind
}

type ContextListKind = "parameters" | "receivers" | "arguments"

function skipContextItems(scanner: Scanner): ContextListKind {
  for (;;) {
    while (scanner.keyword?.modifier && typeFollowsWord(scanner)) scanner.skipWord()
    if (!scanner.nested(skipType)) return "arguments"
    const continues = scanner.eat(char.Comma) || scanner.eat(char.At)
    if (scanner.next === char.ParenClose) return "receivers"
    if (!continues) return scanner.atColon ? "parameters" : "arguments"
  }
}

/** Skips the `.` or `?.` that ends a receiver type. */
export function eatReceiverDot(scanner: Scanner): boolean {
  while (scanner.eat(char.Question));
  return scanner.eat(char.Dot)
}

function skipType(scanner: Scanner): boolean {
  if (!skipTypeModifiers(scanner)) return false
  do {
    const skipped = scanner.next === char.ParenOpen ? skipParameterTypes(scanner) : skipTypeName(scanner)
    if (!skipped) return false
    while (scanner.peek(1) !== char.Colon && scanner.eat(char.Question));
  } while (scanner.eat(char.Dot))
  const intersects = scanner.peek(1) !== char.Ampersand && scanner.eat(char.Ampersand)
  return !intersects || scanner.nested(skipType)
}

function skipTypeName(scanner: Scanner): boolean {
  return scanner.eatName() && (scanner.next !== char.Less || skipTypeArguments(scanner))
}

/** Skips `(A)` or `(a: A, B) -> C`. */
function skipParameterTypes(scanner: Scanner): boolean {
  scanner.skip(1)
  while (scanner.next !== char.ParenClose) {
    if (!scanner.nested(skipType)) return false
    const wasName = scanner.atColon
    if (wasName && !scanner.skip(1).nested(skipType)) return false
    if (!scanner.eat(char.Comma)) break
  }
  if (!scanner.eat(char.ParenClose)) return false
  return !scanner.atArrow || scanner.skip(2).nested(skipType)
}

function skipTypeModifiers(scanner: Scanner): boolean {
  for (;;) {
    const word = scanner.keyword?.text
    if (scanner.next === char.At) {
      if (!skipAnnotation(scanner, true)) return false
      continue
    }
    const isModifier = (word === "suspend" || word === "context") && typeFollowsWord(scanner)
    if (!isModifier) return true
    scanner.skipWord()
    const hasList = word === "context" && scanner.next === char.ParenOpen
    if (hasList && !scanner.skipBracketed()) return false
  }
}

function atVariance(scanner: Scanner): boolean {
  const word = scanner.keyword?.text
  return word === "in" || (word === "out" && typeFollowsWord(scanner))
}

function typeFollowsWord(scanner: Scanner): boolean {
  const start = scanner.offset
  const follows = atTypeStart(scanner.skipWord()) || scanner.next === char.Star || scanner.keyword?.text === "in"
  scanner.offset = start
  return follows
}
