// Whether a variable or a property that is declared without a value has been given one: val a: Int

import {
  cached,
  callsThis,
  callWithCallee,
  constructorCallOf,
  delegateOf,
  type Element,
  initializerOf,
  isPlainAssignment,
  isWrite,
  leftOf,
  ofKind,
  primaryConstructorOf,
  rightOf,
  targetOfWrite,
  weaklyCached,
} from "../../ast"
import { chosenAt } from "../calls/resolution"
import { selectionOf } from "../calls/selection"
import { itemsInRole } from "../names/declarations"
import type { Definition } from "../names/definitions"
import { Fit } from "../unsure"
import { replacesValue } from "./assignments"
import { endOf, mayRunLater } from "./closures"
import { lexicalScopeOf, Mentions } from "./mentions"
import { after, before, type FlowNode, type Head } from "./nodes"
import { reaches } from "./reachability"
import { type Event, Trace } from "./trace"
import { isSameValue, type Value, valueOfFound } from "./values"

/** What is certain about the paths that lead to a point. Both flags are unset if nothing is. */
interface State {
  readonly isUnsetOnSome?: boolean
  readonly isSetOnSome?: boolean
}

const unsure: State = {}
const unset: State = { isUnsetOnSome: true }
const set: State = { isSetOnSome: true }

class Assignments extends Trace<State> {
  private readonly iterationTraces = weaklyCached(
    (head: Head) => new Assignments(this.mentions, this.variable, unsure, head.element),
  )

  /** With `repeated`, only one iteration of that loop or lambda is analysed. */
  constructor(
    mentions: Mentions,
    private readonly variable: Element,
    initial: State,
    private readonly repeated?: Element,
  ) {
    super(mentions, initial)
  }

  /** Whether a claim is certain at a node. No claim is certain in dead code, where the compiler has other rules. */
  holds(claim: keyof State, node: FlowNode): boolean {
    return !!this.at(node)[claim] && !this.mayMissWrite() && reaches(this.mentions.scope, node) !== Fit.No
  }

  /** In the lambda of a function that is not at hand, a name may mean the member or one of the lambda's receiver. */
  private mayMissWrite(): boolean {
    const isMember = this.variable.kind === "PropertyDeclaration"
    return isMember && this.mentions.namesakeWrites.some(write => !chosenAt(targetOfWrite(write)))
  }

  private stateAfter(step: Element): State | undefined {
    if (step === this.variable) return initializerOf(step) || delegateOf(step) ? set : unset
    // `a += 1` reads a value that may be missing, but there is one after it.
    return isWrite(step) && this.mentions.isChangedBy(step) && replacesValue(step) ? set : undefined
  }

  protected overwrites(event: Event): boolean {
    if (event.kind === "head") return event.element === this.repeated
    return event.kind === "step" && !!this.stateAfter(event.element)
  }

  /** Whether an iteration can assign the variable and then start the next one. */
  private isSetInIteration(head: Head): boolean {
    if (!this.mentions.isWrittenIn(head.element)) return false
    return head.backEdges.some(
      edge => this.iterationTraces(head).at(edge).isSetOnSome && reaches(head.element, edge) === Fit.Yes,
    )
  }

  protected afterEvent(event: Event, inputs: readonly State[]): State {
    const [state = unsure, earlier] = inputs
    switch (event.kind) {
      case "step":
        return this.stateAfter(event.element) ?? state
      case "head":
        return event.element !== this.repeated && this.isSetInIteration(event) ? { ...state, ...set } : state
      case "passage":
        if (!this.mentions.isWrittenIn(event.range)) return earlier
        return { isUnsetOnSome: state.isUnsetOnSome && earlier.isUnsetOnSome, isSetOnSome: state.isSetOnSome }
      default:
        return state
    }
  }

  protected join(sure: readonly State[]): State {
    return {
      isUnsetOnSome: sure.some(state => state.isUnsetOnSome),
      isSetOnSome: sure.some(state => state.isSetOnSome),
    }
  }
}

/** A variable itself, or a member on the `this` of its own class. */
function ownValue({ element, name, owner }: Definition): Value {
  return owner ? { root: owner.element, path: ["this", name] } : { root: element, path: [name] }
}

/** Follows a variable through its block, or a member through the initializers of its class. */
const traceOf = cached((definition: Definition): Assignments => {
  const { element, kind } = definition
  const scope = kind === "property" && element.parent ? element.parent : lexicalScopeOf(element, element)
  return new Assignments(new Mentions(scope, ownValue(definition)), element, unset)
})

function afterInitializers(member: Definition): State {
  const trace = traceOf(member)
  const end = after(trace.mentions.scope)
  return { isUnsetOnSome: trace.holds("isUnsetOnSome", end), isSetOnSome: trace.holds("isSetOnSome", end) }
}

const delegatesToThis = (constructor: Element): boolean => callsThis(constructorCallOf(constructor))

/** Follows a member through a secondary constructor, which runs after the initializers or after its `this(…)`. */
function traceIn(constructor: Element, member: Definition): Assignments {
  const initial = delegatesToThis(constructor) ? { isSetOnSome: !isLeftUnset(member) } : afterInitializers(member)
  return new Assignments(new Mentions(constructor, ownValue(member)), member.element, initial)
}

const isInitializer = ofKind("InitBlock", "SecondaryConstructor", "PropertyDeclaration")

/** The `init` block, constructor or property declaration that holds `place` and is a sibling of the property. */
function initializerAround(place: Element, { element }: Definition): Element | undefined {
  const item = place.closest(outer => outer.parent === element.parent)
  return isInitializer(item) ? item : undefined
}

/** The writes to the name of a property in the `init` blocks and the initializers beside it. */
function writesInInitializers(property: Definition): Element[] {
  return traceOf(property).mentions.namesakeWrites.filter(write => {
    const item = initializerAround(write, property)
    return item?.kind === "InitBlock" || initializerOf(item)?.contains(write)
  })
}

/** An assignment above the declaration is an error of its own, but does give the value. */
function isAssignedAbove(property: Definition): boolean {
  return writesInInitializers(property).some(write => write.to <= property.element.from)
}

/** Whether an access is to a property of the instance, or of the file, that is being initialized there. */
export function isInConstruction(access: Element): Fit {
  const use = callWithCallee(access) ?? access
  const found = chosenAt(use)
  const initializer = found && initializerAround(access, found.definition)
  const value = initializer && valueOfFound(found, selectionOf(use).site?.receiverElement)
  return value && isSameValue(value, ownValue(found.definition)) ? Fit.Yes - mayRunLater(access, initializer) : Fit.No
}

/**
 * Whether there is certainly a path on which a read finds a variable without a value, or an assignment finds it with
 * one. The variable is local, or a member that `isInConstruction`.
 */
export function breaksDefiniteAssignment(use: Element, variable: Definition): boolean {
  const item = variable.owner && initializerAround(use, variable)
  const trace = item?.kind === "SecondaryConstructor" ? traceIn(item, variable) : traceOf(variable)
  if (use.kind === "AssignmentExpression") return trace.holds("isSetOnSome", after(rightOf(use) ?? leftOf(use)))
  return trace.holds("isUnsetOnSome", before(use)) && !isAssignedAbove(variable)
}

/** Whether there is certainly a path through the construction of its class that leaves a member without a value. */
function isLeftUnset(member: Definition): boolean {
  const { namesakeWrites, scope } = traceOf(member).mentions
  if (!namesakeWrites.length) return reaches(scope, before(member.element)) !== Fit.No
  const secondary = itemsInRole(member.element.parent ?? undefined, ".constructor")
  if (primaryConstructorOf(member.owner?.element) ?? !secondary.length) {
    return !!afterInitializers(member).isUnsetOnSome
  }
  const complete = secondary.filter(constructor => !delegatesToThis(constructor))
  return complete.some(constructor => traceIn(constructor, member).holds("isUnsetOnSome", endOf(constructor)))
}

export interface Initialization {
  /** Whether any code outside a function assigns the property. */
  readonly isAssigned: boolean
  /** Whether there is certainly a path through the construction that leaves it without a value. */
  readonly isIncomplete: boolean
}

/** How a property that has no initializer gets its value. */
export function initializationOf(property: Definition): Initialization {
  const { mentions } = traceOf(property)
  const isInFunction = (write: Element): boolean => !!write.closest(({ kind }) => kind === "FunctionDeclaration")
  // The compiler reports a first `a += 1` as a read, and then takes the property as set.
  const hasFaultyWrite = isAssignedAbove(property) || !writesInInitializers(property).every(isPlainAssignment)
  return {
    isAssigned: !mentions.writesIn(mentions.scope).every(isInFunction),
    isIncomplete: !hasFaultyWrite && isLeftUnset(property),
  }
}
