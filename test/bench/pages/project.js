// An editor with basicSetup and the analysis, on a file of 1,000 lines in a workspace.

import { forceParsing } from "@codemirror/language"
import { basicSetup, EditorView } from "codemirror"
import { kotlin } from "codemirror-lang-kotlin"
import { kotlinAnalysis, KotlinWorkspace } from "codemirror-lang-kotlin/analysis"
import { kotlinLinter } from "codemirror-lang-kotlin/lint"
import { kotlinLight } from "codemirror-lang-kotlin/theme"
import { longestGap, longestGapUntil } from "./gaps.js"

const FilesInPackage = 50

const method = number => `
    /** Step ${number}. */
    fun step${number}(items: List<Int>, limit: Long = ${number}L): Int {
        val sum = items.filter { it > 0xFF }.sum()
        if (sum > limit) println("over $sum")
        return sum
    }
`

/** About 60 lines and 2 kB. */
const service = number => `
data class Size${number}(val width: Int, val height: Int)

fun sizeOf${number}(text: String) = Size${number}(text.length, 1)

fun String.shortened${number}() = take(${number})

class Service${number} {${Array.from({ length: 8 }, (_, step) => method(step)).join("")}}
`

const otherFile = number => ({
  name: `Service${number}.kt`,
  text: `package app.part${Math.floor(number / FilesInPackage)}\n${service(number)}`,
})

/** It uses all files of its own package. */
const caller = number => `\
    fun call${number}(items: List<Int>): Int {
        val size = sizeOf${number % FilesInPackage}("a".shortened${number % FilesInPackage}())
        println(items.map { it + size.width })
        return Service${number % FilesInPackage}().step1(items)
    }
`

const callers = Array.from({ length: 200 }, (_, number) => caller(number))
const text = `package app.part0\n\nclass Main {\n${callers.join("")}}\n`
const lineEnd = text.indexOf("\n        return", text.length >> 1)
const doc = `${text.slice(0, lineEnd)}\n        ${text.slice(lineEnd)}`
const pos = lineEnd + "\n        ".length

/** Alone it declares what it uses, since a name that does not resolve is less work. */
const docAlone = doc + Array.from({ length: FilesInPackage }, (_, number) => service(number)).join("")

let view

const extensions = [basicSetup, kotlin(), kotlinAnalysis({ wholeProgram: true }), kotlinLinter(), kotlinLight]

window.bench = {
  /** Opens the file, and then adds the others and waits until they have been read. */
  async open(fileCount) {
    view?.destroy()
    const workspace = new KotlinWorkspace()
    const selection = { anchor: pos }
    view = new EditorView({
      parent: document.body,
      doc: fileCount ? doc : docAlone,
      selection,
      extensions: [extensions, workspace.plugin("Main.kt")],
    })
    view.focus()
    view.dispatch({ scrollIntoView: true })
    forceParsing(view, view.state.doc.length, Infinity)

    const files = Array.from({ length: fileCount }, (_, number) => otherFile(number))
    const start = performance.now()
    for (const file of files) workspace.setFile(file)
    const adding = performance.now() - start
    const freeze = await longestGapUntil(() => workspace.isIndexed)
    return { freeze: Math.max(adding, freeze), total: performance.now() - start }
  },

  longestGap,

  typed: () => view.state.sliceDoc(pos, view.state.selection.main.head),
}
