export { importsFor } from "../edits" // SWEEP
