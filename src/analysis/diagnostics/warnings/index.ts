// Code that compiles, but does nothing or is better written otherwise.

import { deprecation } from "./deprecation"
import { needlessNullCheck } from "./needless-null-check"
import { needlessVar } from "./needless-var"
import { redundantCode } from "./redundant-code"
import { typeTestKinds } from "./type-tests"
import { unreachableCode } from "./unreachable-code"
import { unusedDeclaration } from "./unused-declaration"
import { unusedImport } from "./unused-import"
import { unusedValue } from "./unused-value"
import { unusedVariable } from "./unused-variable"

export const warningKinds = [
  unreachableCode,
  unusedImport,
  unusedDeclaration,
  unusedVariable,
  needlessVar,
  deprecation,
  needlessNullCheck,
  ...typeTestKinds,
  unusedValue,
  redundantCode,
]
