export { formatDocument, formatKeymap, indentOnPaste } from "./commands"
export { formatKotlin, type FormatKotlinOptions } from "./text"
