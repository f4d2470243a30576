export { kotlinStdlib } from "./extension"
