import { EditorState } from "@codemirror/state"
import { type Message, renderMessage } from "../report/message"

export function translate(state: EditorState, message: Message): string {
  return renderMessage(message, (phrase, ...values) => state.phrase(phrase, ...values))
}

/** An empty state with the same translations, for what outlives the editor's own. */
export function phrasesOf(state: EditorState): EditorState {
  return EditorState.create({ extensions: state.facet(EditorState.phrases).map(each => EditorState.phrases.of(each)) })
}
