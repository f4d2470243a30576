// Where a page's program is kept. It is a stored format, which docs/demo-server.md describes.

/** The texts of a program, by the names of its files or cells. */
export type Texts = Readonly<Record<string, string>>

const Version = 1

const key = `codemirror-lang-kotlin/demo/${document.body.dataset.page}`

/** The tab's own copy comes first, so that two tabs with one page do not take each other's program. */
const stores = (): Storage[] => [sessionStorage, localStorage]

function parse(json: string): Texts {
  const { version, texts } = JSON.parse(json) as { version?: unknown; texts: object }
  const values = Object.values(texts)
  const isSound = version === Version && values.length > 0 && values.every(text => typeof text === "string")
  if (!isSound) throw new TypeError("The stored program is damaged, or of another version")
  return texts as Texts
}

/** Throws if the browser forbids storage, or for an entry that cannot be read. That entry is set aside. */
export function loadTexts(): Texts | undefined {
  const store = stores().find(each => each.getItem(key) !== null)
  if (!store) return undefined
  const json = store.getItem(key)!
  try {
    return parse(json)
  } catch (error) {
    localStorage.setItem(`${key}/unread`, json)
    store.removeItem(key)
    throw error
  }
}

/** Throws if the browser forbids storage, or has no room. */
export function storeTexts(texts: Texts): void {
  const json = JSON.stringify({ version: Version, texts })
  for (const store of stores()) store.setItem(key, json)
}

export function forgetTexts(): void {
  for (const store of stores()) store.removeItem(key)
}
