// Builds the demo into site/, which any static file server can host.

import { build } from "esbuild"
import fs from "node:fs"
import path from "node:path"

const pages = [
  { file: "index.html", title: "Incremental editing" },
  { file: "editor.html", title: "Names and types" },
  { file: "tidy.html", title: "Tidying" },
  { file: "project.html", title: "Project" },
  { file: "console.html", title: "Script console" },
  { file: "numbers.html", title: "Number literals" },
  { file: "embed.html", title: "Embedding" },
]

const read = (name: string): string => fs.readFileSync(`demo/pages/${name}`, "utf8")

fs.rmSync("site", { recursive: true, force: true })
await build({
  entryPoints: [
    "demo/client/incremental.ts",
    "demo/client/editor.ts",
    "demo/client/tidy.ts",
    "demo/client/project.ts",
    "demo/client/console.ts",
    "demo/client/numbers.ts",
    "demo/client/style.css",
  ],
  outdir: "site",
  bundle: true,
  splitting: true,
  minify: true,
  format: "esm",
  loader: { ".kt": "text" },
})
fs.cpSync("dist/embed", "site/embed", { recursive: true })
fs.copyFileSync("dist/playground.min.js", "site/playground.min.js")

for (const page of pages) {
  const links = pages.map(
    ({ file, title }) => `<a href="${file}"${file === page.file ? ' aria-current="page"' : ""}>${title}</a>`,
  )
  const slots: Record<string, string> = {
    name: path.parse(page.file).name,
    title: page.title,
    links: links.join(""),
    content: read(page.file),
  }
  fs.writeFileSync(
    `site/${page.file}`,
    read("layout.html").replace(/\{\{(\w+)\}\}/g, (_, name: string) => slots[name]),
  )
}
