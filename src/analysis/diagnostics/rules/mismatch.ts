export { isNumeric } from "../values/numbers"
export { firmResultOf } from "../values/lambda-results"
