// Where a declaration that is not at hand may be.

import type { Element } from "../../ast"
import { mayBeDeclaredElsewhere, mayBeExtendedElsewhere } from "../inference/certainty"
import { Source } from "../model/program"
import { findClassifier } from "../names/classifiers"
import { mayBeHidden } from "../names/files"
import { importsOf, packageOf } from "../names/imports"
import { numberedFunctionName } from "../types/written"

/**
 * - `brokenCode`: a syntax error hides it, or its file is not read yet.
 * - `generated`: the compiler or the build supplies names like it.
 * - `otherCode`: it is in a file or a library that the host has not given.
 * - `java`: all the Kotlin of a build is at hand, but its Java and what it generates are not.
 */
type UnseenOrigin = "brokenCode" | "generated" | "otherCode" | "java"

/** Android's resources and constants. As a type, `R` is more likely a type parameter that lacks its declaration. */
const generatedQualifier = /^(R|BR|BuildConfig|Manifest)$/

/** What Dagger, Hilt, Room and Safe Args make of a class. */
const derivedClass = /^(Dagger|Hilt_)[A-Z]|\w(_Impl|_Factory|Directions|(Fragment|Activity)Args)$/

function mayBeInAndroidModule(source: Source): boolean {
  return !!packageOf(source) || importsOf(source).some(({ path }) => /^androidx?$/.test(path[0]))
}

/** Android's build generates classes into a module's own package, where they need no import. */
function mayBeGeneratedForAndroid(place: Element, name: string): boolean {
  if (place.name !== name || !mayBeInAndroidModule(place.source)) return false
  const isQualifier = place.parent?.kind === "MemberExpression" && place.parent.from === place.from
  return derivedClass.test(name) || (isQualifier && generatedQualifier.test(name))
}

/** Where a top-level declaration or an extension that `place` would see may be. An empty name stands for any. */
export function unseenOriginsOf(place: Element, name: string, sought: "declaration" | "extension"): UnseenOrigin[] {
  const { source } = place
  const isExtension = sought === "extension"
  const origins: UnseenOrigin[] = []
  if (mayBeHidden(source, name || undefined)) origins.push("brokenCode")
  // The compiler declares `Function2` and the like itself, for any number.
  if (numberedFunctionName.test(name) || mayBeGeneratedForAndroid(place, name)) origins.push("generated")
  if (isExtension ? mayBeExtendedElsewhere(place) : mayBeDeclaredElsewhere(place, name)) origins.push("otherCode")
  else if (!isExtension && source.program.isInBuild && /^\p{Lu}/u.test(name) && !findClassifier(place, name))
    origins.push("java")
  return origins
}
