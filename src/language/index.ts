import { LanguageSupport } from "@codemirror/language"
import { editingAids } from "./aids"
import { completionSources } from "./completion"
import { kotlinLanguage, notebookLanguage } from "./language"

export interface KotlinConfig {
  /** Whether to complete keywords, snippets and the names in scope. Defaults to true. */
  completion?: boolean
  /** Whether the code may start with lines for a notebook's kernel, such as `%use plots`. Defaults to false. */
  notebook?: boolean
}

/** Kotlin support for an editor: the language, with completion and typing aids. */
export function kotlin({ completion = true, notebook = false }: KotlinConfig = {}): LanguageSupport {
  const support = [completion ? completionSources : [], editingAids]
  return new LanguageSupport(notebook ? notebookLanguage : kotlinLanguage, support)
}
