// Decides whether a word is a keyword, a modifier, a label or a name.

import { ExternalTokenizer, type InputStream, type Stack } from "@lezer/lr"
import * as terms from "../../../generated/kotlin.terms"
import * as char from "../characters"
import { type Keyword, keywordAt } from "../keywords"
import {
  atAnonymousFunction,
  atPrimaryConstructor,
  findDeclaration,
  findOwnDeclaration,
  skipModifiers,
} from "../lookahead/declarations"
import { atTypeStart, contextListKind } from "../lookahead/types"
import { Scanner } from "../lookahead/scanner"

const annotationTarget = /^(all|delegate|field|file|get|param|property|receiver|set|setparam)$/

/** Reads the name or keyword at the input's position, and says whether there was one. */
export function readWord(input: InputStream, stack: Stack): boolean {
  const keyword = keywordAt(input, 0)
  const length = keyword ? keyword.text.length : char.nameEnd(input, 0)
  if (!length) return false
  const after = input.peek(length)

  if (keyword?.reserved) {
    if (keyword.term === terms.as && after === char.Question) input.acceptToken(terms.safeAs, length + 1)
    else input.acceptToken(reservedWord(input, stack, keyword), length)
    return true
  }

  const soft = keyword && softKeyword(input, stack, keyword)
  if (soft) input.acceptToken(soft, length)
  else if (after === char.At && stack.canShift(terms.Label)) input.acceptToken(terms.Label, length + 1)
  else input.acceptToken(name(input, stack, length, after), length)
  return true
}

function name(input: InputStream, stack: Stack, length: number, after: number): number {
  if (after === char.ParenOpen || after === char.Dot || after === char.ParenClose || after === char.Comma)
    return terms.identifier
  const scanner = new Scanner(input, length)
  const { next } = scanner
  const beforeEquals = next === char.Equals && scanner.peek(1) !== char.Equals
  if (beforeEquals && stack.canShift(terms.ArgumentName)) return terms.ArgumentName
  const betweenAtAndColon = next === char.Colon && input.peek(-1) === char.At
  const isTarget = betweenAtAndColon && annotationTarget.test(char.textAt(input, 0, length))
  return isTarget && stack.canShift(terms.AnnotationTarget) ? terms.AnnotationTarget : terms.identifier
}

function reservedWord(input: InputStream, stack: Stack, { term, text }: Keyword): number {
  if (term === terms._else) return new Scanner(input, text.length).atArrow ? terms.elseBeforeArrow : term
  if (term === terms._in && stack.canShift(terms._class) && findDeclaration(new Scanner(input, 0)))
    return terms.Modifier
  if (term !== terms.fun) return term
  if (new Scanner(input, text.length).keyword?.term === terms._interface) return terms.Modifier
  return atAnonymousFunction(new Scanner(input, 0)) && stack.canShift(terms.anonymousFun) ? terms.anonymousFun : term
}

/** The token for a soft keyword, or undefined where it is a name. */
function softKeyword(input: InputStream, stack: Stack, keyword: Keyword): number | undefined {
  const { term, text } = keyword
  if (keyword.modifier) return modifier(input, stack, text) ?? misplacedModifier(input, stack)
  if (!stack.canShift(term)) return undefined
  const after = new Scanner(input, text.length)
  switch (term) {
    case terms.context:
      return after.next === char.ParenOpen && startsContextParameters(input, stack, after) ? term : undefined
    case terms.dynamic:
      return isDynamicType(stack, after) ? term : undefined
    case terms._import:
      return startsImport(after, text.length) ? term : undefined
    default:
      return term
  }
}

/** Not so in `import.toString()` or `import = 1`. */
function startsImport(after: Scanner, wordEnd: number): boolean {
  const spaceFollows = after.offset > wordEnd
  return after.next === char.End || (spaceFollows && after.next !== char.Equals)
}

function modifier(input: InputStream, stack: Stack, text: string): number | undefined {
  if (text === "out" && stack.canShift(terms.out)) {
    const after = new Scanner(input, text.length)
    return atTypeStart(after) || after.next === char.Star || after.atWord ? terms.out : undefined
  }
  if (text === "suspend" && stack.canShift(terms.suspend)) {
    return atTypeStart(new Scanner(input, text.length)) ? terms.suspend : undefined
  }
  if (!stack.canShift(terms.Modifier)) return undefined

  const after = new Scanner(input, text.length)
  if (text === "companion" && after.next === char.BraceOpen && stack.canShift(terms.companion)) return terms.companion
  // The word is the name in `data: Int`, `open()` and `for (value in values)`.
  const beforeLoopIn = after.keyword?.term === terms._in && !stack.canShift(terms._in) && !stack.canShift(terms._class)
  const wordFollows = after.atWord && !beforeLoopIn
  if (!modifies(input, stack, wordFollows || after.next === char.At)) return undefined
  if (text !== "enum" || !stack.canShift(terms._enum)) return terms.Modifier
  const kind = skipModifiers(after)
  return kind === terms._class || kind === terms._interface ? terms._enum : terms.Modifier
}

/**
 * The modifier of the next declaration, met in an unfinished one: `f(a ⏎ override fun b()`. It gets a
 * token that does not fit, so that recovery takes it neither for a name nor for the start of an operand.
 */
function misplacedModifier(input: InputStream, stack: Stack): number | undefined {
  if (!startsLineWithDeclaration(input)) return undefined
  return stack.canShift(terms.NullLiteral) ? terms.suspend : terms.Modifier
}

export function startsLineWithDeclaration(input: InputStream): boolean {
  return char.atLineStart(input) && findOwnDeclaration(new Scanner(input, 0)) !== undefined
}

/** Whether there is something here for a modifier to modify. */
function modifies(input: InputStream, stack: Stack, wordFollows: boolean): boolean {
  // Where an expression may stand, only a declaration tells `data class A` from `data to 1`. Where
  // nothing else may, the word is a name: val a = value ⏎ fun b() {}
  if (stack.canShift(terms.NullLiteral)) {
    return wordFollows && stack.canShift(terms.fun) && findDeclaration(new Scanner(input, 0)) !== undefined
  }
  if (!stack.canShift(terms.constructor) || stack.canShift(terms.fun)) return wordFollows
  // After a class name the modifier may be the next declaration's: class A open class B
  return atPrimaryConstructor(new Scanner(input, 0))
}

/** Not so in a call: `context(a) { }`. Inside a function, a list without names is always a call. */
function startsContextParameters(input: InputStream, stack: Stack, after: Scanner): boolean {
  if (!stack.canShift(terms.NullLiteral)) return true
  if (!stack.canShift(terms._package) && contextListKind(after) !== "parameters") return false
  const scanner = new Scanner(input, 0)
  const declaration = findDeclaration(scanner)
  if (declaration === undefined) return false
  return stack.canShift(terms.fun) || (declaration === terms.fun && atAnonymousFunction(scanner))
}

function isDynamicType(stack: Stack, after: Scanner): boolean {
  const declaresName = !stack.canShift(terms.suspend)
  if (declaresName) return after.next === char.Dot || after.next === char.Question
  if (after.next === char.Less || (after.atColon && !stack.canShift(terms.terminator))) return false
  return !(after.eat(char.Dot) && after.atName)
}

/** Reads `a.b.c` after `package` or `import`. */
export const pathTokens = new ExternalTokenizer(input => {
  let end = 0
  for (let start = 0; ; start = end + 1) {
    const partEnd = char.nameEnd(input, start)
    if (partEnd === start || keywordAt(input, start)?.reserved) break
    end = partEnd
    if (input.peek(end) !== char.Dot) break
  }
  if (end) return input.acceptToken(terms.PackagePath, end)
  // No rule takes a terminator here. It keeps `import a. ⏎ import b` from being read as one path.
  const endsLine = char.isLineBreak(input.peek(char.blanksEnd(input, 0)))
  if (endsLine && new Scanner(input, 0).next !== char.Star) input.acceptToken(terms.terminator)
})
