import { StreamLanguage } from "@codemirror/language"
import { kotlin as legacyMode } from "@codemirror/legacy-modes/mode/clike"
import { kotlinLanguage } from "codemirror-lang-kotlin"
import { Language, Parser } from "web-tree-sitter"
import { race } from "../race.js"

const bytes = base64 => Uint8Array.from(atob(base64), character => character.charCodeAt(0))

window.bench = {
  async race({ texts, runtime, grammar }) {
    await Parser.init({ wasmBinary: bytes(runtime), locateFile: name => name })
    const treeSitter = new Parser().setLanguage(await Language.load(bytes(grammar)))
    const legacy = StreamLanguage.define(legacyMode).parser
    const racers = {
      ours: text => kotlinLanguage.parser.parse(text),
      treeSitter: text => treeSitter.parse(text).delete(),
      legacy: text => legacy.parse(text),
    }
    return race(racers, texts)
  },
}
