export { appendCall, asReceiver, surround, together } from "../../../edits" // SWEEP
