// What a pick writes after the name: the brackets of a call, or a space.

import type { Request } from "../language/completion/request"
import {
  classBehind,
  companionOf,
  constructorsOf,
  type Definition,
  isClassifier,
  isFromLibrary,
  isVisible,
  lambdaTypeFor,
  type Parameter,
  type Signature,
  signatureOf,
  signatureOn,
  staticMembers,
} from "../semantics"
import { anyOf, is } from "../syntax/nodes"
import { isDeprecated } from "../ui/deprecation"
import type { Option } from "./option"
import { keywordNeedsMore } from "./spaces"
import { type CallStyle, callStyle } from "./usage"

export const Cursor = "¦"

export interface Suffix {
  /** It holds a `Cursor`. */
  readonly text: string
  /** What takes its place if the next key is one of these, from a typist who did not expect the suffix. */
  readonly onKey?: Readonly<Partial<Record<string, Suffix>>>
}

const plain = (text: string): Suffix => ({ text })

export const noSuffix = plain(Cursor)

export const space: Suffix = { text: " ¦", onKey: { " ": plain(" ¦"), "@": plain("@¦") } }

/** In `{ (`, only the next key tells `{ (key, value) ->` from a typist's `count()` or `map(::f)`. */
const parenthesisInLambda: Suffix = { text: " { (¦) }", onKey: { ")": plain("()¦"), ":": plain("(:¦)") } }

const afterBrace: Suffix = { text: " { ¦ }", onKey: { " ": plain(" { ¦ }") } }

const lambda: Suffix = {
  text: " { ¦ }",
  onKey: {
    " ": { text: " { ¦ }", onKey: { "{": afterBrace } },
    "{": afterBrace,
    "(": parenthesisInLambda,
    "<": plain("<¦"),
  },
}

/** No argument starts with a `<` or a dot, so those keys replace the parentheses: `listOf<Int>()` */
export const withArguments: Suffix = {
  text: "(¦)",
  onKey: {
    "(": plain("(¦)"),
    " ": { text: "( ¦)", onKey: { "{": plain(" {¦}") } },
    "<": plain("<¦"),
    ".": plain(".¦"),
  },
}

function withoutArguments(signatures: readonly Signature[]): Suffix {
  const onKey: Record<string, Suffix> = { "(": plain("(¦)") }
  if (signatures.some(takesOnlyLambda)) onKey[" "] = { text: "() ¦", onKey: { "{": plain(" {¦}") } }
  if (signatures.some(mayNeedTypeArguments)) onKey["<"] = plain("<¦")
  return { text: "()¦", onKey }
}

const isOptional = ({ hasDefault, isVararg }: Parameter): boolean => !!(hasDefault || isVararg)

/** Whether a lambda is the usual argument. A functional interface counts only in Java's methods: `sortedWith(byAge)` */
function isFunction({ type, isVararg }: Parameter, { isPositional }: Signature): boolean {
  return !isVararg && (type.kind === "function" || (!!isPositional && !!lambdaTypeFor(type)))
}

function takesOnlyLambda(signature: Signature): boolean {
  const last = signature.parameters.at(-1)
  return !!last && isFunction(last, signature) && signature.parameters.slice(0, -1).every(isOptional)
}

/** Whether a type parameter cannot be inferred from the receiver: `filterIsInstance<Cat>()` */
function mayNeedTypeArguments(signature: Signature): boolean {
  return signatureOn(signature).typeParameters.length > 0
}

/** The ways to call one overload, the likeliest first. */
function stylesOf(signature: Signature): CallStyle[] {
  const { parameters } = signature
  if (!parameters.length) return ["empty"]
  const mayBeEmpty = parameters.every(isOptional)
  if (!takesOnlyLambda(signature)) return mayBeEmpty ? ["arguments", "empty"] : ["arguments"]
  if (parameters.length === 1) return mayBeEmpty ? ["lambda", "empty"] : ["lambda"]
  return mayBeEmpty ? ["arguments", "lambda", "empty"] : ["lambda", "arguments"]
}

/** `usual` is how people call the function. Without it, the cursor goes where an overload takes something. */
function bracketsFor(signatures: readonly Signature[], usual: CallStyle | undefined): Suffix {
  const styles = signatures.map(stylesOf)
  const likeliest = styles.map(([first]) => first)
  const fallback = (["arguments", "empty", "lambda"] as const).find(style => likeliest.includes(style))
  const style = usual && styles.flat().includes(usual) ? usual : fallback
  // `mutableListOf` is often called without arguments, but then it mostly has a type argument.
  const isFactory = signatures.some(each => each.parameters[0]?.isVararg && mayNeedTypeArguments(each))
  if (style === "empty" && !isFactory) return withoutArguments(signatures)
  return style === "lambda" ? lambda : withArguments
}

/** Whether a class's name may as well stand before a dot: `Color.RED`, `Random.nextInt()` */
function mayQualify(named: Definition): boolean {
  const definition = isClassifier(named) && classBehind(named)
  return (
    !!definition && (definition.kind === "object" || !!companionOf(definition) || staticMembers(definition).length > 0)
  )
}

function constructorsToCall(named: Definition, { element }: Request): Signature[] {
  const definition = classBehind(named)
  if (definition?.kind !== "class") return []
  if ((["abstract", "sealed", "annotation"] as const).some(modifier => definition.element.has(modifier))) return []
  const isCallable = (signature: Signature): boolean =>
    !signature.element || isVisible({ ...definition, owner: definition }, element, signature.element)
  return constructorsOf(named).filter(isCallable)
}

/** In characters. */
const MaxTypeArguments = 100

const isInType = anyOf("QualifiedType", "Annotation")

/** Until its `>` is typed, a list of type arguments reads as a comparison: `mapOf<String, Bo` */
function startsTypeArgument({ region, from }: Request): boolean {
  return /\w<(?:[\w\s.?*<>]+,)*\s*$/.test(region.text(Math.max(region.lineStart(from), from - MaxTypeArguments), from))
}

/** Whether a function that is named at the place is called there with brackets. */
export function takesCall({ kind, previous }: Request): boolean {
  if (kind === "member") return !is(previous, "::") && !isInType(previous?.parent)
  return kind === "statement" || kind === "expression" || kind === "topLevel"
}

function callSuffix(overloads: readonly Definition[], request: Request, following: string): Suffix | undefined {
  if (!overloads.length || !takesCall(request) || overloads.some(mayQualify) || /^(?:[(<]|::)/.test(following))
    return undefined
  const current = overloads.some(each => !isDeprecated(each))
    ? overloads.filter(each => !isDeprecated(each))
    : overloads
  const [first] = current
  const isConstructor = isClassifier(first)
  if (isConstructor && startsTypeArgument(request)) return undefined
  if (!isConstructor && first.kind !== "function") return undefined
  const signatures = isConstructor
    ? constructorsToCall(first, request)
    : current.filter(({ kind }) => kind === "function").map(signatureOf)
  if (!signatures.length || (/^\s*{/.test(following) && signatures.some(takesOnlyLambda))) return undefined
  const suffix = bracketsFor(signatures, isFromLibrary(first) ? callStyle(first.name) : undefined)
  // A colon after a class starts `Cat::class`, unless the constructor takes a reference: Thread(::work)
  const takesFunction = signatures.some(({ parameters }) => parameters[0] && lambdaTypeFor(parameters[0].type))
  return isConstructor && !takesFunction ? { ...suffix, onKey: { ...suffix.onKey, ":": plain(":¦") } } : suffix
}

/** `following` is the rest of the line. */
export function suffixFor(option: Option, request: Request, following: string): Suffix | undefined {
  const needsSpace = option.type === "keyword" ? keywordNeedsMore(option.label, request) : request.kind === "operator"
  if (needsSpace) return /^\s+[^\s)\]}]/.test(following) ? undefined : space
  return callSuffix(option.overloads?.() ?? [], request, following)
}
