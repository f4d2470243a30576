// Mistakes of control flow and definite assignment.

import { illegalReturn } from "./illegal-return"
import { invalidWhen } from "./invalid-when"
import { jumpOutsideLoop } from "./jump-outside-loop"
import { missingBranch } from "./missing-branch"
import { missingReturn } from "./missing-return"
import { uninitializedProperty } from "./uninitialized-property"
import { uninitializedVariable } from "./uninitialized-variable"
import { unknownLabel } from "./unknown-label"
import { valReassignment } from "./val-reassignment"

export const flowKinds = [
  valReassignment,
  uninitializedVariable,
  uninitializedProperty,
  missingReturn,
  invalidWhen,
  missingBranch,
  jumpOutsideLoop,
  unknownLabel,
  illegalReturn,
]
