// The mistakes that older compilers accept. Deprecations in the library carry their own versions.

import type { Element } from "../../ast"
import { isAtLeast, type KotlinVersion } from "../../semantics"

/** The version from which on each is an error. */
const errorsSince = {
  /** open class A { open val a: Int; init { a = 1 } } */
  deferredOpenVal: "2.0",
  /** class C : WithVal(), WantsVar */
  varImplementedByInheritedVal: "2.1",
  /** fun <T : Sealed> f(t: T) { when (t) {} } */
  missingCaseOfBound: "2.1",
  /** fun <T : Internal> f(). For a private bound, 2.2 is the first. */
  exposedBoundOfCallable: "2.3",
  /** arrayOf(1, "b") */
  reifiedIntersection: "2.3",
  /** "a" is Int */
  impossibleIsCheck: "2.4",
} satisfies Record<string, KotlinVersion>

/** Whether the compiler of the code at `place` rejects that mistake. */
export function isRejected(mistake: keyof typeof errorsSince, place: Element): boolean {
  return isAtLeast(place, errorsSince[mistake])
}
