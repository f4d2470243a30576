// Values that do not suit their place.

import { incompatibleEquality } from "./incompatible-equality"
import { typeMismatch } from "./type-mismatch"
import { unsafeCall } from "./unsafe-call"
import { wrongBinding } from "./wrong-binding"
import { wrongLambdaResult } from "./wrong-lambda-result"
import { wrongValue } from "./wrong-value"

export const valueKinds = [typeMismatch, wrongValue, wrongLambdaResult, wrongBinding, unsafeCall, incompatibleEquality]
