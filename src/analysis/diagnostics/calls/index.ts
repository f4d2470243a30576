// Calls and operators that no declaration suits, or that are not allowed where they stand.

import { ambiguousCall } from "./ambiguous-call"
import { failedCall } from "./failed-call"
import { illegalSuspendCall } from "./illegal-suspend-call"
import { missingOperator } from "./missing-operator"
import { mixedArray } from "./mixed-array"
import { noOverload } from "./no-overload"
import { notCallable } from "./not-callable"
import { unrelatedElement } from "./unrelated-element"
import { wrongArguments } from "./wrong-arguments"
import { unsuitableReference } from "./wrong-reference"

export const callKinds = [
  failedCall,
  wrongArguments,
  noOverload,
  notCallable,
  missingOperator,
  ambiguousCall,
  illegalSuspendCall,
  unrelatedElement,
  mixedArray,
  unsuitableReference,
]
