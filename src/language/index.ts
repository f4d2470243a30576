import { LanguageSupport } from "@codemirror/language"
import { keepEnter } from "./completion/keep-enter"
import { keywordCompletionSource } from "./completion/keywords"
import { localCompletionSource } from "./completion/local"
import { foldLines } from "./fold"
import { earlyIndentTriggers, indentAids } from "./indent"
import { kotlinLanguage, notebookLanguage } from "./language"
import { typingAids } from "./typing"

export interface KotlinConfig {
  /** Whether to complete keywords, snippets and the names in scope. Defaults to true. */
  completion?: boolean
  /** Whether the code may start with lines for a notebook's kernel, such as `%use plots`. Defaults to false. */
  notebook?: boolean
}

/** Kotlin support for an editor: the language, with completion and typing aids. */
export function kotlin({ completion = true, notebook = false }: KotlinConfig = {}): LanguageSupport {
  const sources = completion ? [localCompletionSource, keywordCompletionSource] : []
  return new LanguageSupport(notebook ? notebookLanguage : kotlinLanguage, [
    sources.map(autocomplete => kotlinLanguage.data.of({ autocomplete })),
    kotlinLanguage.data.of({ indentOnInput: earlyIndentTriggers }),
    keepEnter,
    foldLines,
    indentAids,
    typingAids,
  ])
}
