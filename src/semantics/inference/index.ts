import { library } from "../library/library"
import type { Inference } from "../model/program"
import { omittedType } from "./bindings"
import { mayBeShadowed } from "./certainty"
import { typeOf } from "./expressions"
import { shapeOf, takesIt } from "./lambdas"

const inference: Inference = {
  typeOf,
  omittedType,
  takesIt,
  mayBeShadowed,
  lambdaReceiver: lambda => shapeOf(lambda).receiver,
}

/** All that a program needs for full answers. */
export const fullEngine = { library, inference }
