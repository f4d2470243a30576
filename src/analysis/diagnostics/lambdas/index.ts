// Mistakes in lambdas and their receivers.

import { invalidInline } from "./invalid-inline"
import { missingReceiver } from "./missing-receiver"
import { outerReceiver } from "./outer-receiver"
import { restrictedSuspension } from "./restricted-suspension"

export const lambdaKinds = [missingReceiver, outerReceiver, invalidInline, restrictedSuspension]
