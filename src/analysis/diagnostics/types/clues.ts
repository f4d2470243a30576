export { expectsNothing } from "../../../semantics/inference/unconstrained" // SWEEP
