import type { StreamParser } from "@codemirror/language"
import { c, java, objectiveC } from "@codemirror/legacy-modes/mode/clike"
import { groovy } from "@codemirror/legacy-modes/mode/groovy"
import { javascript } from "@codemirror/legacy-modes/mode/javascript"
import { shell } from "@codemirror/legacy-modes/mode/shell"
import { swift } from "@codemirror/legacy-modes/mode/swift"
import { xml } from "@codemirror/legacy-modes/mode/xml"
import type { OtherMode } from "../markup/modes"

export const streamParsers: Record<OtherMode, StreamParser<unknown>> = {
  java,
  js: javascript,
  groovy,
  xml,
  c,
  "obj-c": objectiveC,
  swift,
  shell,
}
