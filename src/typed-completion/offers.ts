// Works out all that fits a place, once for both of the sources that show it.

import type { CompletionContext } from "@codemirror/autocomplete"
import type { EditorState } from "@codemirror/state"
import { type Place, takesNames } from "../language/completion/place"
import { type Request, requestAt } from "../language/completion/request"
import { fullEngine } from "../semantics/inference"
import type { Library } from "../semantics/model/program"
import { otherFilesFacet, withFiles } from "../semantics/sources"
import { addNamedArguments } from "./arguments"
import { addBranches } from "./branches"
import { addLabels } from "./labels"
import { List, type Offers } from "./list"
import { addImportPath, addInfixFunctions, addMembers, addNamesInScope } from "./names"
import { addOverrides } from "./overrides"

function fill(list: List): void {
  const { request } = list
  switch (request.kind) {
    case "member":
      return addMembers(list)
    case "operator":
      return addInfixFunctions(list)
    case "label":
      return addLabels(list)
    case "override":
      return addOverrides(list)
    case "import":
      return addImportPath(list)
    default:
      if (!takesNames(request)) return
      addBranches(list)
      addNamedArguments(list)
      addNamesInScope(list)
  }
}

function findOffers(place: Place, context: CompletionContext): Offers {
  // Only the declarations whose names match are parsed.
  const library: Library = {
    ...fullEngine.library,
    all: (packageName, receivers) => fullEngine.library.all(packageName, receivers, { has: request.wants }),
  }
  const request: Request = requestAt(place, context, { ...fullEngine, library })
  withFiles(request.element.source, context.state.facet(otherFilesFacet))
  const list = new List(request)
  fill(list)
  return list.finish()
}

const latest = new WeakMap<EditorState, { question: string; offers: Offers }>()

export function offersAt(place: Place, context: CompletionContext): Offers {
  const { state, pos, explicit, view } = context
  const question = [pos, explicit, !view].join()
  let known = latest.get(state)
  if (known?.question !== question) latest.set(state, (known = { question, offers: findOffers(place, context) }))
  return known.offers
}
