export * from "../../ast" // SWEEP
