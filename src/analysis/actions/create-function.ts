// fun main() {                            fun main() {
//     val n: Int = tw¦ice(count)    ==>       val n: Int = twice(count)
// }                                       }
//
//                                         fun twice(count: Int): Int {
//                                             TODO()
//                                         }

import { calledName, calleeOf, callWithCallee, classBodyOf, type Element, isMemberList } from "../../ast"
import { appendLines, indented, insertStatement, mapRange, statementOf, Writer } from "../../edits"
import type { Change } from "../../report/finding"
import { emptyAt, touchesAny } from "../../report/ranges"
import { companionOf, type Definition, type Site, siteElementOf, sitesOf } from "../../semantics"
import { checkerFor } from "../diagnostics/checker"
import type { Action, Place, Proposal } from "./action"
import { headersFor } from "./function-header"
import { selectPlaceholder } from "./selections"

const phrases = { CreateFunction: "Create function '$1'" }

const Placeholder = "TODO()"

/** Where the function may go. */
interface Home {
  /** The code in which its types have to be written. */
  readonly scope: Element
  readonly modifiers?: string
  readonly isExtension?: boolean
  readonly insert: (lines: string[]) => readonly Change[]
}

/** After a declaration, and after a comment on its last line. */
function homeAfter(item: Element, modifiers?: string): Home {
  const { source } = item
  const line = source.doc.lineAt(item.to)
  const end = /^[\s;]*(\/\/|$)/.test(line.text.slice(item.to - line.from)) ? line.to : item.to
  const insert = (lines: string[]): Change[] => [
    { ...emptyAt(end), insert: `\n${indented(source, item.from, `\n${lines.join("\n")}`)}` },
  ]
  return { scope: item, modifiers, insert }
}

function homeIn({ element, name }: Definition): Home {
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

/** The best first. A local function serves where the others cannot name a type, or the host forbids them. */
function homesFor(site: Site): Home[] {
  const { element: call, receiver, qualifier } = site
  const item = call.closest(({ parent }) => parent === call.source.root)
  const member = call.closest(each => isMemberList(each.parent) && each.kind !== "EnumEntry")
  const statement = statementOf(call)
  const local = statement && {
    scope: statement,
    insert: (lines: string[]) => [insertStatement(statement, lines.join("\n"))],
  }
  const outside = [item && homeAfter(item), local].filter(home => home !== undefined)
  if (!receiver && !qualifier) return member ? [homeAfter(member, "private "), ...outside] : outside
  const owner = ownerBeforeDot(site)
  const extensions = receiver ? outside.map(home => ({ ...home, isExtension: true })) : []
  return owner ? [homeIn(owner), ...extensions] : extensions
}

/** The call whose name is at a place, if nothing has that name. */
function unresolvedCallAt({ snapshot, element: name }: Place): Site | undefined {
  const call = callWithCallee(siteElementOf(name)) ?? siteElementOf(name)
  if (call.kind !== "CallExpression" || calledName(calleeOf(call)) !== name) return undefined
  const mistakes = checkerFor().errorsIn(snapshot, [name])
  const isUnresolved = mistakes.some(({ code, from }) => from === name.from && code.startsWith("unresolved-"))
  return isUnresolved ? sitesOf(call).at(0) : undefined
}

function proposalsFor(site: Site, { scope, modifiers = "", isExtension, insert }: Home): Proposal[] {
  return headersFor(site, !!isExtension).map(write => {
    const writer = new Writer(scope)
    const changes = insert([`${modifiers}${write(writer)} {`, `\t${Placeholder}`, "}"])
    return {
      ...writer.withImports({ name: [phrases.CreateFunction, site.name], changes }),
      // Code that uses the result may be wrong for the type that is guessed: val a = f(); a.length
      uncovers: (error, { edit, changes }) =>
        !touchesAny(
          error,
          [site.element, ...edit].map(({ from, to }) => mapRange({ from, to }, changes)),
        ),
      holds: trial => !!trial.counterpart(calledName(calleeOf(site.element)) ?? site.element)?.definition,
      selection: selectPlaceholder(Placeholder),
    }
  })
}

export const createFunction: Action = {
  id: "create-function",
  phrases,
  propose(place) {
    const site = unresolvedCallAt(place)
    return site && homesFor(site).flatMap(home => proposalsFor(site, home))
  },
}
