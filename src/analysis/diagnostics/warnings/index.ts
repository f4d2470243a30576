// Code that compiles, but does nothing or is better written otherwise.

import { deprecation } from "./deprecation"
import { needlessNullCheck } from "./needless-null-check"
import { needlessVar } from "./needless-var"
import { operatorKinds } from "./operators"
import { redundantCode } from "./redundant-code"
import { redundantModifier } from "./redundant-modifier"
import { typeTestKinds } from "./type-tests"
import { unreachableCode } from "./unreachable-code"
import { unusedAssignment } from "./unused-assignment"
import { unusedDeclaration } from "./unused-declaration"
import { unusedImport } from "./unused-import"
import { unusedValue } from "./unused-value"
import { unusedVariable } from "./unused-variable"

export const warningKinds = [
  unreachableCode,
  unusedImport,
  unusedDeclaration,
  unusedVariable,
  unusedAssignment,
  needlessVar,
  deprecation,
  needlessNullCheck,
  ...typeTestKinds,
  unusedValue,
  ...operatorKinds,
  redundantCode,
  redundantModifier,
]
