// Finds the links in a folder's Markdown that lead nowhere.

import fs from "node:fs"
import path from "node:path"
import { GFM, parser } from "@lezer/markdown"

const markdown = parser.configure(GFM)

/** The texts of the nodes whose names match. */
function textsIn(file, nodeName) {
  const text = fs.readFileSync(file, "utf8")
  const found = []
  markdown.parse(text).iterate({
    enter({ name, from, to }) {
      if (nodeName.test(name)) found.push(text.slice(from, to))
    },
  })
  return found
}

/** As GitHub makes it. */
function anchorOf(heading) {
  const words = heading.replace(/^#+ /, "").toLowerCase()
  return words.replace(/[^\p{L}\d _-]/gu, "").replaceAll(" ", "-")
}

function resolves(file, link) {
  const [name, anchor] = link.split("#")
  const target = name ? path.join(path.dirname(file), name) : file
  return (
    fs.existsSync(target) &&
    (!anchor ||
      textsIn(target, /^ATXHeading/)
        .map(anchorOf)
        .includes(anchor))
  )
}

/** Each relative link, as `{ place, resolves }`. */
export function relativeLinksIn(folder) {
  const names = fs.readdirSync(folder, { recursive: true }).filter(name => name.endsWith(".md"))
  return names.flatMap(name => {
    const file = path.join(folder, name)
    const links = textsIn(file, /^URL$/).filter(link => !/^\w+:/.test(link))
    return links.map(link => ({ place: `${name}: ${link}`, resolves: resolves(file, link) }))
  })
}
