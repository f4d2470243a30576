// Decides what an opening bracket opens. Where these give no token, it is the grammar's plain one.

import { ExternalTokenizer, type InputStream, type Stack } from "@lezer/lr"
import * as terms from "../../../generated/kotlin.terms"
import * as char from "../characters"
import { MaxNesting } from "../limits"
import { nestingOf } from "./nesting"
import { atArgumentsInType, eatReceiverDot, skipTypeArguments } from "../lookahead/types"
import { Scanner } from "../lookahead/scanner"

/** `<` opens type arguments if a list of types follows it, up to a `>`: `f<A>(b)`, but not `a < b && c > d`. */
export function readOpeningAngle(input: InputStream, stack: Stack): void {
  if (input.peek(1) === char.Equals) return
  const scanner = new Scanner(input, 0)
  if (stack.canShift(terms.CompareOp)) {
    if (skipTypeArguments(scanner)) input.acceptToken(terms.angleOpen, 1)
    else if (scanner.tooDeep) input.acceptToken(terms.illegal, scanner.offset)
  } else {
    // fun f<T>(), against fun List<T>.f()
    const late = stack.canShift(terms.lateAngleOpen) && !(skipTypeArguments(scanner) && eatReceiverDot(scanner))
    input.acceptToken(late ? terms.lateAngleOpen : terms.angleOpen, 1)
  }
}

/** `{` opens a block or a body where one may stand, unless lambda parameters follow it. */
export function openingBrace(input: InputStream, stack: Stack): number | undefined {
  const mayBeBody = stack.canShift(terms.braceOpen)
  // A body after an expression is a class body: class A : B by c { }
  if (mayBeBody && !stack.canShift(terms.NullLiteral)) return undefined
  if (atLambdaParameters(new Scanner(input, 1))) return terms.parameterBrace
  return mayBeBody ? undefined : terms.lambdaBrace
}

/** No statement starts with `a,`, `a:` or `a ->`, so the first parameter is enough to tell. */
function atLambdaParameters(scanner: Scanner): boolean {
  if (scanner.atArrow) return true
  const destructures = scanner.next === char.ParenOpen || scanner.next === char.BracketOpen
  const hasParameter = destructures ? scanner.skipBracketed() : scanner.eatName()
  return hasParameter && (scanner.atArrow || scanner.atColon || scanner.next === char.Comma)
}

/** Whether the bracket at the input's position starts a declaration: `(val a, val b) = pair`. */
export function startsDestructuring(input: InputStream, stack: Stack): boolean {
  const first = input.peek(1)
  if (first !== char.LowerV && first !== char.Slash && first > char.Space) return false
  const term = new Scanner(input, 1).keyword?.term
  return (term === terms.val || term === terms._var) && stack.canShift(terms.beforeDestructuring)
}

/** At the nesting limit, reads what would nest further as one error. Says whether there was any. */
export function readTooDeep(input: InputStream): boolean {
  if (input.next === char.Quote || input.next === char.Less) input.acceptToken(terms.illegal, 1)
  else if (char.isOpeningBracket(input.next)) input.acceptToken(terms.illegal, bracketedLength(input))
  else return false
  return true
}

/** Goes by the count of brackets alone, so that no depth is too much for it. */
function bracketedLength(input: InputStream): number {
  let length = 1
  for (let depth = 1; depth > 0 && input.peek(length) !== char.End; length++) {
    const code = input.peek(length)
    if (char.isOpeningBracket(code)) depth++
    else if (char.isClosingBracket(code)) depth--
  }
  return length
}

/** A tokenizer of its own, so that it runs only where a type may start. */
export const typeParenTokens = new ExternalTokenizer(
  (input, stack) => {
    if (input.next !== char.ParenOpen || nestingOf(stack).depth >= MaxNesting) return
    const term = parenInType(input, stack)
    if (term !== undefined) input.acceptToken(term, 1)
  },
  { contextual: true },
)

function parenInType(input: InputStream, stack: Stack): number | undefined {
  const mayBeFunction = stack.canShift(terms.functionTypeParen)
  if (!mayBeFunction && !stack.canShift(terms.typeParen)) return undefined
  const scanner = new Scanner(input, 0)
  const mayBeList = stack.canShift(terms.parenOpen)
  if (mayBeList && mayBeFunction && atArgumentsInType(scanner)) return undefined

  const closed = scanner.skipBracketed()
  if (mayBeFunction) {
    const opensParameters = !closed || scanner.atArrow || !stack.canShift(terms.typeParen)
    return opensParameters ? terms.functionTypeParen : terms.typeParen
  }
  // After `fun` or `val`: fun (A).f(), against fun (a: A) and val (a, b)
  const opensReceiver = !mayBeList || (closed && eatReceiverDot(scanner))
  return opensReceiver ? terms.typeParen : undefined
}
