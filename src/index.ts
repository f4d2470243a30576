export { kotlin, kotlinLanguage } from "./language"
export { parser } from "./parser"
export { kotlinTags } from "./parser/highlight"
