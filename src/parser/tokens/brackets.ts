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
  if (!(destructures ? scanner.skipBracketed() : scanner.eatName())) return false
  return scanner.atArrow || scanner.atColon || scanner.next === char.Comma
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
  const opens = (code: number): boolean =>
    code === char.ParenOpen || code === char.BracketOpen || code === char.BraceOpen
  let length = input.next === char.Quote || input.next === char.Less ? 1 : 0
  if (opens(input.next)) {
    for (let depth = 0, code; (depth || !length) && (code = input.peek(length)) !== char.End; length++) {
      if (opens(code)) depth++
      else if (code === char.ParenClose || code === char.BracketClose || code === char.BraceClose) depth--
    }
  }
  if (length) input.acceptToken(terms.illegal, length)
  return length > 0
}

/** A tokenizer of its own, so that it runs only where a type may start. */
export const typeParenTokens = new ExternalTokenizer(
  (input, stack) => {
    const term =
      input.next === char.ParenOpen && nestingOf(stack).depth < MaxNesting ? parenInType(input, stack) : undefined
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
  // After `fun` or `val`: fun (A).f(), against fun (a: A) and val (a, b)
  if (!mayBeFunction) return !mayBeList || (closed && eatReceiverDot(scanner)) ? terms.typeParen : undefined
  return !closed || scanner.atArrow || !stack.canShift(terms.typeParen) ? terms.functionTypeParen : terms.typeParen
}
