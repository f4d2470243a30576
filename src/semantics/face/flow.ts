export { replacesValue } from "../flow/assignments"
export { type Case, casesOfType, subjectTypeOf } from "../flow/cases"
export { mayRunLater } from "../flow/closures"
export { invocationOf } from "../flow/contracts"
export { missingCases } from "../flow/exhaustiveness"
export { breaksDefiniteAssignment, initializationOf, isInConstruction } from "../flow/initialization"
export { unreadStoresOf } from "../flow/liveness"
export { completesNormally } from "../flow/reachability"
export { refusedCast } from "../flow/smart-casts"
export { isSameValue, type Value, valueOf } from "../flow/values"
export { bodyAround, wordsAt } from "../flow/words"

export { callWithLambda as callOf } from "../../ast" // SWEEP
export type { Instability } from "../flow/values" // SWEEP
