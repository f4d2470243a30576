import { LanguageSupport, LRLanguage } from "@codemirror/language"
import { parser } from "../parser"

/** Kotlin as a CodeMirror language. */
export const kotlinLanguage: LRLanguage = LRLanguage.define({ name: "kotlin", parser })

/** Kotlin support for an editor. */
export function kotlin(): LanguageSupport {
  return new LanguageSupport(kotlinLanguage)
}
