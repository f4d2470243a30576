// Names, calls and types depend on one another. To keep imports running one way, a file that needs an answer from a
// higher layer calls a function here, which passes the question to the inference of the program.

import type { Element } from "../ast"
import type { Resolution } from "./calls/resolution"
import type { Selection } from "./calls/selection"
import type { Site } from "./calls/sites"
import type { Found } from "./calls/tower"
import type { Inference } from "./model/program"
import type { ImplicitReceiver } from "./names/scopes"
import type { Type } from "./types/type"

/** What `calls` and `flow` ask. They run only in a program that has the full engine. */
export interface FullInference extends Inference {
  expectedType(expression: Element): Type | undefined
  selectionOf(element: Element): Selection
  resolve(element: Element): Resolution
  receiverAt(receiver: ImplicitReceiver, place: Element): Type | null
  foundValueAt(found: Found, site: Site, declared: Type): Type
}

const engineOf = (element: Element): FullInference => element.source.program.inference as FullInference

/** The type of an expression where it stands. */
export const typeOf = (expression: Element): Type => engineOf(expression).typeOf(expression)

/** The type that is expected of an expression. */
export const expectedType = (expression: Element): Type | undefined => engineOf(expression).expectedType(expression)

/** The candidates for a call, a name or an operator. */
export const selectionOf = (element: Element): Selection => engineOf(element).selectionOf(element)

/** The candidate that is chosen, and the type that it gives. */
export const resolve = (element: Element): Resolution => engineOf(element).resolve(element)

/** The type of an implicit receiver, with its smart casts. */
export function receiverAt(receiver: ImplicitReceiver, place: Element): Type | null {
  return engineOf(place).receiverAt(receiver, place)
}

/** The type of a variable that is called, with its smart casts. */
export function foundValueAt(found: Found, site: Site, declared: Type): Type {
  return engineOf(site.element).foundValueAt(found, site, declared)
}
