// The Kotlin in a file. The markup around it is blanked rather than cut out, so that lines and columns stay the file's.

import type { SyntaxNode } from "@lezer/common"
import { parser as markdownParser } from "@lezer/markdown"
import { type KotlinVersion, versionOfCompiler } from "../../semantics"
import type { Platform } from "../../library-file/format"
import { GivenText } from "../../syntax/given-text"
import { platformOf, targetNamed } from "../../playground/markup/targets"
import type { TextFile } from "../files"

export interface Sample {
  readonly text: string
  /** The line of the file on which the text starts. */
  readonly firstLine: number
  readonly platform?: Platform
  readonly kotlinVersion?: KotlinVersion
  readonly isFragment?: boolean
}

export const isMarkdown = ({ name }: TextFile): boolean => /\.(md|markdown|mdx)$/i.test(name)

export const blank = (text: string): string => text.replace(/[^\n]/g, " ")

/** A placeholder's marks, and a sample's marker that has code after it: `//sampleEnd }` */
function withoutMarkup(code: string): string {
  return code
    .replace(/(\[mark\])(.*?)(\[\/mark\])/g, (_, open: string, inner: string, close: string) => {
      return blank(open) + inner + blank(close)
    })
    .replace(/\/\/sampleStart(?=.*\/\/sampleEnd)|\/\/sampleEnd(?=[ \t]*[)}])/g, blank)
}

/** From the start of the fence's first line of code, with the marks of a block quote blanked. */
function codeIn(markdown: string, fence: SyntaxNode, start: number): string {
  let code = ""
  for (const { from, to } of fence.getChildren("CodeText")) {
    code += blank(markdown.slice(start + code.length, from)) + markdown.slice(from, to)
  }
  return code
}

/** Sites put a sample's attributes after its language, in braces under the fence, or on an element around it. */
function attributesOf(markdown: string, fence: SyntaxNode, info: string): string {
  const { prevSibling: before, nextSibling: after } = fence
  const opening = before && /<\w[^<>]*>\s*$/.exec(markdown.slice(before.from, before.to))
  const braces = after && /^\{.*\}/.exec(markdown.slice(after.from, after.to))
  return [info, opening?.[0], braces?.[0]].join(" ")
}

function sampleOf(markdown: string, fence: SyntaxNode): Omit<Sample, "firstLine"> | undefined {
  const infoNode = fence.getChild("CodeInfo")
  const info = infoNode ? markdown.slice(infoNode.from, infoNode.to) : ""
  const attributes = attributesOf(markdown, fence, info)
  if (!/^(run-kotlin|kotlin|kts?)\b(?!-)/i.test(info) || /\bvalidate=["']?false/.test(attributes)) return undefined
  const target = /\bdata-target-platform=["']?([\w-]+)/.exec(attributes)?.[1]
  const version = /\bdata-version=["']?([\d.]+)/.exec(attributes)?.[1]
  return {
    text: withoutMarkup(codeIn(markdown, fence, markdown.indexOf("\n", fence.from) + 1)),
    platform: target ? platformOf(targetNamed(target)) : undefined,
    kotlinVersion: version ? versionOfCompiler(version) : undefined,
    isFragment: /\bdata-highlight-only\b/.test(attributes),
  }
}

/** A Kotlin file is one sample. In Markdown, each Kotlin fence is one. */
export function samplesIn(file: TextFile): Sample[] {
  if (!isMarkdown(file)) return [{ text: withoutMarkup(file.text), firstLine: 1 }]
  const { doc } = new GivenText(file.text)
  const markdown = doc.toString()
  const samples: Sample[] = []
  markdownParser.parse(markdown).iterate({
    enter({ name, node }) {
      const sample = name === "FencedCode" && sampleOf(markdown, node)
      if (sample) samples.push({ ...sample, firstLine: doc.lineAt(node.from).number + 1 })
    },
  })
  return samples
}
