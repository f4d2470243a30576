// Values that do not suit their place.

import { incompatibleEquality } from "./incompatible-equality"
import { typeMismatch } from "./type-mismatch"
import { unsafeCall } from "./unsafe-call"
import { wrongBinding } from "./wrong-binding"
import { wrongValue } from "./wrong-value"

export const valueKinds = [typeMismatch, wrongValue, wrongBinding, unsafeCall, incompatibleEquality]
