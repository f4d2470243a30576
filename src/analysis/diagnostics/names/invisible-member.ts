// The use of a declaration that is private or protected.

import { calledName, isClassLike, modifierOf, siteElementOf, tokenOf, unwrap } from "../../../ast"
import { removeModifier } from "../../../edits"
import { error } from "../../../report/finding"
import type { Message } from "../../../report/message"
import { type Attempt, definitionOf, isSubclass, lookUp, selectionOf, type Site } from "../../../semantics"
import { markOf } from "../calls/marks"
import { extended, unless } from "../degree"
import { defineKind, forNodes, type Mistake, type Rule } from "../kind"
import { worded } from "../wording"

const code = "invisible-member"

const say = {
  Invisible: "'$1' is $2, so it cannot be used from here",
  Private: "'$1' is private, so only the code inside $2 can use it: remove 'private', or go through a public member",
  Protected: "'$1' is protected, so only $2 and its subclasses can use it",
  OtherInstance: "'$1' is protected, so a subclass can use it only on its own instances, and this is any $2",
  HiddenConstructor: "The constructor of $1 is $2: look for a function that creates one, or remove '$2'",
}

function whoMayUse({ definition, signature }: Attempt, word: string): Message | undefined {
  const { name, owner } = definition
  if (signature.element?.kind.endsWith("Constructor")) return [say.HiddenConstructor, name, word]
  return owner?.name ? [word === "private" ? say.Private : say.Protected, name, owner.name] : undefined
}

export function invisibleAccess({ element }: Site, failure: Attempt): Mistake {
  const { definition, signature } = failure
  const modifiers = [signature.element, definition.element].flatMap(declaration =>
    declaration ? (modifierOf(declaration, "private") ?? modifierOf(declaration, "protected") ?? []) : [],
  )
  const modifier = modifiers.at(0)
  const word = modifier?.text ?? "private"
  const fix = modifier?.source === element.source ? removeModifier(modifier) : undefined
  const isOfDeclaration = modifier?.parent === (signature.element ?? definition.element)
  const message = (isOfDeclaration && whoMayUse(failure, word)) || ([say.Invisible, definition.name, word] as const)
  return error(code, markOf(element), message, fix)
}

/** class B : A() { fun f(other: A) = other.secret } */
const checkReceiver: Rule = element => {
  const name = calledName(element)
  if (!name || siteElementOf(name) !== element) return undefined
  const { site, attempts } = selectionOf(element)
  const { definition } = attempts.at(0) ?? {}
  if (site?.receiver?.kind !== "class" || !definition?.element.has("protected")) return undefined
  if (site.receiverElement && unwrap(site.receiverElement).kind === "SuperExpression") return undefined
  const owner = site.receiver.definition
  const isOwnInstance = element.closest(outer => isClassLike(outer) && isSubclass(owner, definitionOf(outer)))
  if (isOwnInstance || owner.kind !== "class" || definition.accessors || tokenOf(definition.element, "."))
    return undefined
  if (lookUp(site).flat().length !== 1) return undefined
  const message = worded(say.OtherInstance, site.name, site.receiver)
  return unless(extended(element, site.name), () => error(code, markOf(element), message))
}

export const invisibleMember = defineKind({
  code,
  phrases: say,
  rules: forNodes(["CallExpression", "MemberExpression"], checkReceiver),
})
