// Values that do not suit their place.

import { incompatibleEquality } from "./incompatible-equality"
import { typeMismatch } from "./type-mismatch"
import { unsafeCall } from "./unsafe-call"
import { wrongBinding } from "./wrong-binding"
import { wrongCondition } from "./wrong-condition"
import { wrongLambdaResult } from "./wrong-lambda-result"
import { wrongReturn } from "./wrong-return"
import { wrongValue } from "./wrong-value"

export const valueKinds = [
  typeMismatch,
  wrongValue,
  wrongReturn,
  wrongCondition,
  wrongLambdaResult,
  wrongBinding,
  unsafeCall,
  incompatibleEquality,
]
