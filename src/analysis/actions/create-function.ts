// fun main() {                            fun main() {
//     val n: Int = tw¦ice(count)    ==>       val n: Int = twice(count)
// }                                       }
//
//                                         fun twice(count: Int): Int {
//                                             TODO()
//                                         }

import { calledName, classBodyOf, type Element, isMemberList, siteElementOf } from "../../ast"
import { appendLines, endWithComment, indented, insertStatement, statementOf, Writer } from "../../edits"
import type { Change } from "../../report/finding"
import { companionOf, type Definition, type Site, sitesOf } from "../../semantics"
import { emptyAt, touchesAny } from "../../util/ranges"
import { checkerFor } from "../diagnostics/checker"
import type { Action, Place, Proposal } from "./action"
import { headersFor } from "./function-header"
import { selectPlaceholder } from "./selections"

const phrases = { CreateFunction: "Create function '$1'" }

const Placeholder = "TODO()"

/** Where the function may go. */
interface Target {
  /** The code in which its types have to be written. */
  readonly scope: Element
  readonly modifiers?: string
  readonly isExtension?: boolean
  readonly insert: (lines: string[]) => readonly Change[]
}

function targetAfter(item: Element, modifiers?: string): Target {
  const { source } = item
  const insert = (lines: string[]): Change[] => [
    { ...emptyAt(endWithComment(source, item)), insert: `\n${indented(source, item.from, `\n${lines.join("\n")}`)}` },
  ]
  return { scope: item, modifiers, insert }
}

function targetIn({ element, name }: Definition): Target {
  const insert = (lines: string[]): readonly Change[] => appendLines(element, classBodyOf(element), lines, name).changes
  return { scope: element, insert }
}

/** The class of this file that stands before the dot, or its companion. */
function ownerBeforeDot({ receiver, qualifier, element }: Site): Definition | undefined {
  const named = qualifier?.definition
  const isInstance = receiver?.kind === "class" && !named
  const owner = isInstance ? receiver.definition : named && (named.kind === "object" ? named : companionOf(named))
  return owner && owner.element.source === element.source ? owner : undefined
}

/** The best place first. A local function serves where the others cannot name a type, or the host forbids them. */
function targetsFor(site: Site): Target[] {
  const { element: call, receiver, qualifier } = site
  const item = call.closest(({ parent }) => parent === call.source.root)
  const member = call.closest(each => isMemberList(each.parent) && each.kind !== "EnumEntry")
  const statement = statementOf(call)
  const local = statement && {
    scope: statement,
    insert: (lines: string[]) => [insertStatement(statement, lines.join("\n"))],
  }
  const outside = [item && targetAfter(item), local].filter(target => target !== undefined)
  if (!receiver && !qualifier) return member ? [targetAfter(member, "private "), ...outside] : outside
  const owner = ownerBeforeDot(site)
  const extensions = receiver ? outside.map(target => ({ ...target, isExtension: true })) : []
  return owner ? [targetIn(owner), ...extensions] : extensions
}

/** The call whose name is at a place, if nothing has that name. */
function unresolvedCallAt({ snapshot, element: name }: Place): Site | undefined {
  const call = siteElementOf(name)
  if (call.kind !== "CallExpression" || calledName(call) !== name) return undefined
  const mistakes = checkerFor().errorsIn(snapshot, [name])
  const isUnresolved = mistakes.some(({ code, from }) => from === name.from && code.startsWith("unresolved-"))
  return isUnresolved ? sitesOf(call).at(0) : undefined
}

function proposalsFor(site: Site, { scope, modifiers = "", isExtension, insert }: Target): Proposal[] {
  return headersFor(site, !!isExtension).map(write => {
    const writer = new Writer(scope)
    const changes = insert([`${modifiers}${write(writer)} {`, `\t${Placeholder}`, "}"])
    return {
      ...writer.withImports({ name: [phrases.CreateFunction, site.name], changes }),
      // Code that uses the result may be wrong for the type that is guessed: val a = f(); a.length
      uncovers: (error, trial) => !touchesAny(error, trial.mapped([site.element, ...trial.edit])),
      holds: trial => !!trial.counterpart(calledName(site.element) ?? site.element)?.definition,
      selection: selectPlaceholder(Placeholder),
    }
  })
}

export const createFunction: Action = {
  id: "create-function",
  phrases,
  propose(place) {
    const site = unresolvedCallAt(place)
    return site && targetsFor(site).flatMap(target => proposalsFor(site, target))
  },
}
