import { error, explained } from "../../../report/finding"
import type { Message } from "../../../report/message"
import type { Attempt } from "../../../semantics/calls/attempts"
import type { Site } from "../../../semantics/calls/sites"
import { markOf } from "../calls/marks"
import { modifierIn, removeModifier } from "../fixes/edits"
import { defineKind, type Mistake } from "../kind"

const code = "invisible-member"

const say = {
  Invisible: "'$1' is $2, so it cannot be used from here",
  Private: "'$1' is private, so only the code inside $2 can use it: remove 'private', or go through a public member",
  Protected: "'$1' is protected, so only $2 and its subclasses can use it",
  HiddenConstructor: "The constructor of $1 is $2: look for a function that creates one, or remove '$2'",
}

export const invisibleMember = defineKind({ code, phrases: say })

function whoMayUse({ definition, signature }: Attempt, word: string): Message | undefined {
  const { name, owner } = definition
  if (signature.element?.kind.endsWith("Constructor")) return [say.HiddenConstructor, name, word]
  return owner?.name ? [word === "private" ? say.Private : say.Protected, name, owner.name] : undefined
}

export function invisibleAccess({ element }: Site, failure: Attempt): Mistake {
  const { definition, signature } = failure
  const modifiers = [signature.element, definition.element].flatMap(declaration =>
    declaration ? (modifierIn(declaration, "private") ?? modifierIn(declaration, "protected") ?? []) : [],
  )
  const modifier = modifiers.at(0)
  const word = modifier?.text ?? "private"
  const fix = modifier?.source === element.source ? removeModifier(modifier) : undefined
  const mistake = error(code, markOf(element), [say.Invisible, definition.name, word], fix)
  return explained(
    mistake,
    modifier?.parent === (signature.element ?? definition.element) ? whoMayUse(failure, word) : undefined,
  )
}
