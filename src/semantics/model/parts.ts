export * from "../../ast" // SWEEP
export { classBodyOf as bodyOf, receiverTypeOf as receiverOf } from "../../ast" // SWEEP
export { isScript } from "./program" // SWEEP
