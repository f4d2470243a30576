// The classes that Android's build generates into a module's own package, where they need no import.

import type { Element } from "../../ast"
import { packageOf } from "../names/imports"

/** Resources and constants. As a type, `R` is rather a type parameter that lacks its declaration. */
const generatedQualifier = /^(R|BR|BuildConfig|Manifest)$/

/** What Dagger, Hilt, Room and Safe Args make of a class. */
const derivedClass = /^(Dagger|Hilt_)[A-Z]|\w(_Impl|_Factory|Directions|(Fragment|Activity)Args)$/

/** Whether the name at `place` may be that of such a class. A module that has them has a package. */
export function mayBeGenerated(place: Element, name = ""): boolean {
  if (place.name !== name || !packageOf(place.source)) return false
  const isQualifier = place.parent?.kind === "MemberExpression" && place.parent.from === place.from
  return derivedClass.test(name) || (isQualifier && generatedQualifier.test(name))
}
