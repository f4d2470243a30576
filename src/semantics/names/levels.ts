export { objectAsReceiver } from "./own-scopes" // SWEEP
