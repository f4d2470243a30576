// Calls and operators that no declaration suits, or that are not allowed where they stand.

import { ambiguousCall } from "./ambiguous-call"
import { failedCall } from "./failed-call"
import { illegalSuspendCall } from "./illegal-suspend-call"
import { missingOperator } from "./missing-operator"
import { notCallable } from "./not-callable"
import { unrelatedElement } from "./unrelated-element"
import { wrongArguments } from "./wrong-arguments"

export const callKinds = [
  failedCall,
  wrongArguments,
  notCallable,
  missingOperator,
  ambiguousCall,
  illegalSuspendCall,
  unrelatedElement,
]
