export { Slot } from "../../ui/slot"
