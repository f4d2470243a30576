// Mistakes in lambdas and their receivers.

import { inlinedLambda } from "./inlined-lambda"
import { invalidInline } from "./invalid-inline"
import { missingReceiver } from "./missing-receiver"
import { outerReceiver } from "./outer-receiver"
import { restrictedSuspension } from "./restricted-suspension"

export const lambdaKinds = [missingReceiver, outerReceiver, invalidInline, inlinedLambda, restrictedSuspension]
