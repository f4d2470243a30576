// Where a declaration that is not at hand may be.

import { argumentListOf, callWithCallee, type Element, trailingLambdasOf } from "../../ast"
import { isCapitalized } from "../../syntax/readers"
import { mayBeDeclaredElsewhere, mayBeExtendedElsewhere } from "../inference/certainty"
import type { Source } from "../model/program"
import { findClassifier } from "../names/classifiers"
import { mayBeHidden, packagesOf } from "../names/files"
import { importsOf, packageOf } from "../names/imports"
import { numberedFunctionName } from "../types/written"

/**
 * - `brokenCode`: a syntax error hides it, or its file is not read yet.
 * - `generated`: the compiler or the build supplies names like it.
 * - `otherCode`: it is in a file or a library that the host has not given.
 * - `build`: all the Kotlin of a build is at hand, but its Java and what it generates are not.
 */
type UnseenOrigin = "brokenCode" | "generated" | "otherCode" | "build"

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

/** A class, or a builder such as Protocol Buffers generates for each message: `person { name = "Ann" }` */
function mayComeFromBuild(place: Element, name: string): boolean {
  const { program } = place.source
  if (!program.isInBuild) return false
  if (isCapitalized(name)) return !findClassifier(place, name)
  const call = place.kind === "CallExpression" ? place : callWithCallee(place)
  return trailingLambdasOf(call).length > 0 && !argumentListOf(call) && !packagesOf(program, name).length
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
  else if (!isExtension && mayComeFromBuild(place, name)) origins.push("build")
  return origins
}
