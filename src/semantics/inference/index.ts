import { resolve } from "../calls/resolution"
import { selectionOf } from "../calls/selection"
import { foundValueAt, receiverAt } from "../flow/smart-casts"
import { library } from "../library/library"
import { resolveTypeName } from "../names/classifiers"
import { getsSupertype } from "../project/plugins"
import type { FullInference } from "../recursion"
import { typeNamed } from "../types/named"
import { omittedType } from "./bindings"
import { mayBeShadowed } from "./certainty"
import { expectedType } from "./expected"
import { typeOf } from "./expressions"
import { shapeOf, takesIt } from "./lambdas"

const inference: FullInference = {
  resolveTypeName,
  typeNamed(name, written) {
    const definition = resolveTypeName(name)
    return definition && mayBeShadowed(definition, written) ? undefined : typeNamed(name, written)
  },
  typeOf,
  expectedType,
  selectionOf,
  resolve,
  receiverAt,
  foundValueAt,
  omittedType,
  takesIt,
  getsSupertype,
  lambdaReceiver: lambda => shapeOf(lambda).receiver,
}

/** All that a program needs for full answers. */
export const fullEngine = { library, inference }
