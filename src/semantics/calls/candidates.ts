// Turns what the tower found into the signatures that a site could use.

import { deeper } from "../../ast"
import { mayBeNull, nonNull } from "../inference/nullability"
import { settle, solved } from "../inference/variables"
import { type Definition, isClassifier, isFromLibrary } from "../names/definitions"
import { isHiddenAt } from "../names/deprecation"
import { membersOf } from "../names/members"
import { hasModifierFor } from "../names/overrides"
import { foundValueAt } from "../recursion"
import { functionIn } from "../types/hierarchy"
import { argumentsOf, type FunctionType, selfType, substitute, type Type } from "../types/type"
import { classBehind } from "../types/written"
import { Fit, Gap, mayGuess, unknown } from "../unsure"
import { attempt } from "./attempts"
import { mergedSignature } from "./merging"
import { objectOf } from "./qualifiers"
import {
  constructorsOf,
  makeSignature,
  type Signature,
  signatureOf,
  signatureOfType,
  unknownSignature,
} from "./signatures"
import type { Site } from "./sites"
import { type Found, groupsFor } from "./tower"

export interface Candidate extends Found {
  readonly signature: Signature
  /** The value that is called, where the name is a variable's and not a function's. */
  readonly invoked?: Type
}

function withSignature(
  { definition, owner, receiver, implicit }: Found,
  signature: Signature,
  invoked?: Type,
): Candidate {
  return { definition, owner, receiver, implicit, signature, invoked }
}

/** A candidate for a declaration that is not at hand. It takes any arguments. */
function unknownCandidate(definition: Definition, invoked?: Type): Candidate {
  return withSignature({ definition }, unknownSignature, invoked)
}

function asValue(found: Found, site: Site): Candidate {
  const { definition } = found
  if (!isClassifier(definition)) return withSignature(found, mergedSignature(found, site))
  return withSignature({ definition }, makeSignature({ result: () => objectOf(definition) ?? unknown }))
}

function throughFunctionType(found: Found, type: FunctionType, invoked: Type, site: Site): Candidate[] {
  const { definition, receiver, takesReceiver } = found
  const signature = type.hasContext ? unknownSignature : signatureOfType(type)
  const [first, ...rest] = signature.parameters
  if (takesReceiver) {
    if (!type.hasReceiver) return []
    const asExtension = makeSignature({ ...signature, receiver: first.type, parameters: rest })
    return [withSignature({ definition, receiver }, asExtension, invoked)]
  }
  // The receiver of `A.() -> B` is the first argument, or an implicit one.
  const omitsReceiver = type.hasReceiver && !type.hasContext && site.arguments?.length === rest.length
  // The explicit receiver may then belong to the property or to its function: val <T> T.f: List<T>.() -> T
  const isAmbiguous = omitsReceiver && definition.isExtension && !found.implicit
  if (isAmbiguous) return [unknownCandidate(definition, unknown)]
  return [withSignature(found, omitsReceiver ? makeSignature({ ...signature, parameters: rest }) : signature, invoked)]
}

function invokeOperators(definition: Definition, invoked: Type, site: Site): Candidate[] {
  return [...groupsFor({ element: site.element, name: "invoke", receiver: invoked })].flatMap((group): Candidate[] => {
    if (group === Gap) return [unknownCandidate(definition, unknown)]
    const operators = group.filter(each => each.definition.kind === "function")
    return operators.map(each => withSignature({ ...each, definition }, signatureOf(each.definition), invoked))
  })
}

/** Whether an `invoke` is an extension that the program declares. The library has none for function types. */
function isOwnExtension({ signature: { element, receiver } }: Candidate): boolean {
  return !!receiver && element?.source.libraryPackage === undefined
}

/** The ways to call a value: by its function type, or by an `invoke` operator. */
function invocations(found: Found, invoked: Type, site: Site): Candidate[] {
  const { definition, takesReceiver } = found
  if (invoked.kind === "unknown") {
    if (takesReceiver && mayGuess(site.element)) return []
    return [unknownCandidate(definition, invoked)]
  }
  const operators = takesReceiver || site.name === "invoke" ? [] : invokeOperators(definition, invoked, site)
  const callable = functionIn(nonNull(invoked), site.arguments?.length)
  const hasOwnInvoke = !takesReceiver && invoked.kind === "class" && membersOf(invoked, "invoke").length > 0
  if (!callable || hasOwnInvoke) return operators
  return [...throughFunctionType(found, callable, invoked, site), ...operators.filter(isOwnExtension)]
}

/** Through an alias, the constructor of an inner class is an extension of the outer class: outer.Alias() */
function withOuterReceiver(classifier: Definition, constructor: Signature): Signature {
  const inner = constructor.result()
  if (classifier.kind !== "typeAlias" || inner.kind !== "class" || !inner.definition.owner) return constructor
  return makeSignature({ ...constructor, receiver: substitute(selfType(inner.definition.owner), argumentsOf(inner)) })
}

function constructions(found: Found, site: Site): Candidate[] {
  const { definition, owner, receiver } = found
  const behind = classBehind(definition)
  const isPlainCall = site.wants === "call" && !site.constructs
  // An inner class is constructed on an instance of its outer class, and only there.
  const isInner = behind === definition && definition.element.has("inner")
  if (isInner && isPlainCall && !receiver) return []
  const signatures = constructorsOf(definition).map(signature =>
    withSignature({ definition, owner, receiver }, receiver ? withOuterReceiver(definition, signature) : signature),
  )
  if (!behind) return [unknownCandidate(definition)]
  const object = isPlainCall ? objectOf(definition) : undefined
  if (!object) return signatures
  return [...signatures, ...invocations({ definition }, object, site).filter(isDeclaredInvocation)]
}

function isDeclaredInvocation({ signature, definition }: Candidate): boolean {
  return signature !== unknownSignature || !isFromLibrary(definition)
}

function variableType(found: Found, site: Site): Type | undefined {
  const { owner } = found
  const signature = mergedSignature(found, site)
  if (signature.typeParameters.length) return genericPropertyType(withSignature(found, signature), site)
  const type = signature.result()
  return foundValueAt(found, site, owner ? substitute(type, argumentsOf(owner)) : type)
}

/** The type of a generic extension property, inferred from its receiver. Undefined if the receiver does not fit. */
function genericPropertyType(property: Candidate, { element, name }: Site): Type | undefined {
  const { fit, substitution, signature } = attempt(property, { element, name, wants: "value" })
  // The receiver may be meant for the function that it gives: val <T> A<T>.f: B.() -> Unit
  if (fit === Fit.No && !functionIn(signature.result())?.hasReceiver) return undefined
  return fit === Fit.Yes ? settle(solved(substitute(signature.result(), substitution))) : unknown
}

export function candidatesFor(found: Found, site: Site): Candidate[] {
  const { definition, takesReceiver } = found
  if (isHiddenAt(definition, site.element)) return []
  if (takesReceiver && site.wants !== "call") return []
  if (site.needs && definition.kind !== "import" && !hasModifierFor(site.needs, definition)) return []
  if (definition.kind === "import") return [unknownCandidate(definition)]
  if (definition.kind === "function") {
    return site.wants === "value" ? [] : [withSignature(found, mergedSignature(found, site))]
  }
  if (site.wants === "value") return isClassifier(definition) && found.receiver ? [] : [asValue(found, site)]
  if (isClassifier(definition)) return constructions(found, site)
  if (site.wants === "reference") return definition.kind === "property" ? [asValue(found, site)] : []
  return deeper([], () => {
    const invoked = variableType(found, site)
    return invoked ? invocations(found, invoked, site) : []
  })
}

/** `f.invoke(1)` and `(f)(1)` on a value of a function type, which has no declaration of `invoke` to find. */
export function builtInInvoke(site: Site, invoke: Definition): Candidate[] {
  const { name, receiver } = site
  if (name !== "invoke" || site.wants === "value" || !receiver) return []
  const invoked = nonNull(receiver)
  const callable = functionIn(invoked)
  if (!callable || membersOf(receiver, name).length) return []
  const found = { definition: invoke, receiver: mayBeNull(receiver) ? receiver : undefined }
  return throughFunctionType(found, callable, invoked, site)
}
