// What the standard libraries of JavaScript and Wasm have that the JVM's has not.
//
// Where they declare one of its names otherwise, as they do `toTypedArray` and `ArrayList`, the default library has
// both forms. JavaScript's stands for all other platforms, as the one that accepts most. All further names are loaded
// on demand.

import { type Element, memberDeclarationsOf, typeParametersOf, declaredNameOf } from "../../src/ast"
import { parseSource, withMembers } from "../../src/semantics/library/kdoc"
import { docKey } from "../../src/semantics/library/doc-key"
import { isClassifier, leadingToJava, onlyFor } from "./sharing"
import { fullNameOf, type Placed, type Standard } from "./standard"

const elementOf = ({ declaration: [, text] }: Placed): Element => parseSource(text).root.children[0]

/** That is how an annotation class comes from a klib. */
const isNameAlone = ({ declaration: [name, text] }: Placed): boolean => text === name

/** The declaration without what makes no difference to a caller. */
function formOf({ packageName, declaration: [, text] }: Placed): string {
  return packageName + text.replace(/\b(inline|noinline|crossinline) |@LowPriority\w+| ?contract\[.*|:Unit| /g, "")
}

/** `List.asJsReadonlyArrayView`, as an extension marked `@Member`. */
function asExtension(member: Element, owner: Element): Placed["declaration"] {
  const [name, ownerName] = [member, owner].map(each => declaredNameOf(each)?.name ?? "")
  const parameters = typeParametersOf(owner).map(each => declaredNameOf(each)?.name)
  const list = parameters.length ? `<${parameters.join()}>` : ""
  const signature = member.text.slice(member.text.search(/\b(fun|val) /)).replace(" ", `${list} ${ownerName}${list}.`)
  return [name, `@Member ${signature}`, ownerName]
}

/** A class that leads to no other library is one for all platforms, so its further members become extensions. */
function furtherMembers(onJs: Placed, shared: Placed): Placed[] {
  const known = new Set(withMembers(elementOf(shared)).map(docKey))
  const owner = elementOf(onJs)
  const isFurther = (member: Element): boolean =>
    /^(Function|Property)Declaration$/.test(member.kind) && !member.has("override") && !known.has(docKey(member))
  const members = memberDeclarationsOf(owner).filter(isFurther)
  return members.map(member => ({ packageName: onJs.packageName, declaration: asExtension(member, owner) }))
}

export interface ByPlatform {
  /** The JVM's declarations, each marked if only the JVM has it in that form. */
  readonly jvm: readonly Placed[]
  /** The forms that the other platforms have instead. */
  readonly others: readonly Placed[]
  /** JavaScript's further names. */
  readonly js: readonly Placed[]
}

export function byPlatform(onJvm: readonly Standard[], onJs: readonly Standard[]): ByPlatform {
  const leadsToJava = leadingToJava(onJvm)
  const portable = onJvm.filter(({ origin }) => origin !== "own")
  const sharedClasses = new Map(
    portable.filter(each => isClassifier(each) && !leadsToJava(each)).map(each => [fullNameOf(each), each]),
  )
  const sharedClassFor = (each: Placed): Placed | undefined =>
    isClassifier(each) || isNameAlone(each) ? sharedClasses.get(fullNameOf(each)) : undefined
  const [jvmForms, jsForms] = [portable, onJs].map(all => new Set(all.map(formOf)))
  const isJvmOnly = (each: Standard): boolean =>
    each.origin === "own" || (each.origin === "actual" && !sharedClassFor(each) && !jsForms.has(formOf(each)))
  const names = new Set(portable.map(fullNameOf))
  const differing = onJs.flatMap(each => {
    const shared = sharedClassFor(each)
    if (shared) return furtherMembers(each, shared)
    const isSame = names.has(fullNameOf(each)) && (each.origin === "common" || jvmForms.has(formOf(each)))
    return isSame ? [] : [each]
  })
  return {
    jvm: onJvm.map(each => (isJvmOnly(each) ? onlyFor("jvm", each) : each)),
    others: differing.filter(each => names.has(fullNameOf(each))).map(each => onlyFor("others", each)),
    js: differing.filter(each => !names.has(fullNameOf(each))),
  }
}
