export { insertStatement } from "../../../edits" // SWEEP
