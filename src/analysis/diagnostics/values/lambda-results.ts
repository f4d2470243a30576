export { requiredResultOf as firmResultOf } from "../../../semantics/inference/lambda-results" // SWEEP
