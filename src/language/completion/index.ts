import type { Extension } from "@codemirror/state"
import { kotlinLanguage } from "../language"
import { keywordCompletionSource } from "./keywords"
import { localCompletionSource } from "./local"

export const completionSources: Extension = [localCompletionSource, keywordCompletionSource].map(autocomplete =>
  kotlinLanguage.data.of({ autocomplete }),
)
