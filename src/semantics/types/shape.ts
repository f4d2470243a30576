export { altered } from "./type" // SWEEP
