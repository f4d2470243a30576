// The use of an API that asks for consent: @RequiresOptIn annotation class Risky; @Risky fun leap()

import {
  annotationNamesOf,
  annotationOf,
  annotationsOf,
  argumentListOf,
  type Element,
  isMemberList,
  useSiteTargetOf,
} from "../../../ast"
import { annotate, insertStatement, startsLine, Writer } from "../../../edits"
import { error, type Fix, warning } from "../../../report/finding"
import {
  argumentsIn,
  classBehind,
  type Definition,
  definitionOf,
  isClassifier,
  resolveTypeName,
  selfType,
  typeOf,
} from "../../../semantics"
import { byBuild, unless } from "../degree"
import { defineKind, type Mistake } from "../kind"
import { annotationsAround } from "../suppression"
import { forUses } from "./used"

const code = "missing-opt-in"

const say = {
  NeedsOptIn: "'$1' is marked @$2, and needs consent: add '@OptIn($2::class)' to the code that uses it",
  OptIn: "Opt in to $1",
}

function classesNamedBy(annotation: Element): Definition[] {
  return annotationNamesOf(annotation).flatMap(name => {
    const named = resolveTypeName(name)
    return (named && classBehind(named)) ?? []
  })
}

/** The markers on a declaration. A nested class has those of the classes around it too. */
function markersOn(declaration: Element): Definition[] {
  const annotations = annotationsOf(declaration).filter(annotation => !useSiteTargetOf(annotation))
  const own = annotations.flatMap(classesNamedBy).filter(({ element }) => annotationOf(element, "RequiresOptIn"))
  const definition = definitionOf(declaration)
  return definition.owner && isClassifier(definition) ? [...own, ...markersOn(definition.owner.element)] : own
}

/** An argument whose class is not known may be an alias of the marker. */
function mayName(argument: Element | undefined, marker: Definition): boolean {
  const type = argument && typeOf(argument)
  const named = type?.kind === "class" ? type.args[0] : undefined
  return named?.kind !== "class" || named.definition === marker
}

function optsInTo(marker: Definition, annotation: Element): boolean {
  if (classesNamedBy(annotation).includes(marker)) return true
  const optsIn = annotationNamesOf(annotation).some(({ name }) => name.includes("OptIn"))
  return optsIn && argumentsIn(argumentListOf(annotation)).some(({ value }) => mayName(value, marker))
}

/** Annotates the member or the top-level declaration around the use. It can have only one `@OptIn`. */
function addOptIn(use: Element, marker: Definition): Fix | undefined {
  const isListed = ({ parent }: Element): boolean => parent?.kind === "Script" || isMemberList(parent)
  const holder = use.closest(outer => outer.is("Declaration") && isListed(outer))
  if (!holder) return undefined
  const writer = new Writer(holder)
  const literal = `${writer.type(selfType(marker))}::class`
  const name = [say.OptIn, marker.name] as const
  const last = argumentsIn(argumentListOf(annotationOf(holder, "OptIn"))).at(-1)?.value
  if (last) return writer.withImports({ name, changes: [{ from: last.to, to: last.to, insert: `, ${literal}` }] })
  const annotation = `@OptIn(${literal})`
  const changes = startsLine(holder) ? [insertStatement(holder, annotation)] : annotate(holder, annotation).changes
  return writer.withImports({ name, changes })
}

function judge(use: Element, declarations: readonly Element[]): Mistake | undefined {
  const isMissing = (marker: Definition): boolean => !annotationsAround(use).some(each => optsInTo(marker, each))
  const marker = declarations.flatMap(markersOn).find(isMissing)
  if (!marker) return undefined
  const isMild = /\bWARNING\b/.test(annotationOf(marker.element, "RequiresOptIn")?.text ?? "")
  const mistake = (isMild ? warning : error)(code, use, [say.NeedsOptIn, use.name, marker.name], () => [
    addOptIn(use, marker),
  ])
  const found = unless(byBuild(use), () => ({ ...mistake, evidence: "weak" }))
  return found && isMild ? mistake : found
}

export const missingOptIn = defineKind({ code, phrases: say, rules: forUses(judge) })
