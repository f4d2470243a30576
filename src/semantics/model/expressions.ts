export * from "../../ast" // SWEEP
export { isFunctionLiteral as isFunctionValue } from "../../ast" // SWEEP
