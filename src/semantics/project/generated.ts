// The classes that Android's build generates into a module's own package, where they need no import.

import type { Element } from "../../ast"
import type { Source } from "../model/program"
import { importsOf, packageOf } from "../names/imports"

/** Resources and constants. As a type, `R` is rather a type parameter that lacks its declaration. */
const generatedQualifier = /^(R|BR|BuildConfig|Manifest)$/

/** What Dagger, Hilt, Room and Safe Args make of a class. */
const derivedClass = /^(Dagger|Hilt_)[A-Z]|\w(_Impl|_Factory|Directions|(Fragment|Activity)Args)$/

function mayBeInAndroidModule(source: Source): boolean {
  return !!packageOf(source) || importsOf(source).some(({ path }) => /^androidx?$/.test(path[0]))
}

/** Whether the name at `place` may be that of such a class. */
export function mayBeGenerated(place: Element, name = ""): boolean {
  if (place.name !== name || !mayBeInAndroidModule(place.source)) return false
  const isQualifier = place.parent?.kind === "MemberExpression" && place.parent.from === place.from
  return derivedClass.test(name) || (isQualifier && generatedQualifier.test(name))
}
