// Code that compiles, but does nothing.

import { needlessNullCheck } from "./needless-null-check"
import { unusedVariable } from "./unused-variable"

export const warningKinds = [unusedVariable, needlessNullCheck]
