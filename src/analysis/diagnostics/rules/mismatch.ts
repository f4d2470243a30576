export { isNumeric } from "../values/numbers"
export { firmResultOf } from "../values/wrong-value"
