// The KDoc of the libraries' declarations, which is loaded only when it is asked for.

import { standardDocs } from "../../../generated/docs"
import { asMap } from "../../library-file/contents"
import type { Docs } from "../../library-file/format"
import type { Definition } from "../names/definitions"
import { docKey } from "./doc-key"

async function standardDocsOf(packageName: string): Promise<Docs | undefined> {
  return await asMap(standardDocs).get(packageName)?.()
}

/** The text of the comment, without its stars. One that cannot be fetched is missing until it is asked for again. */
export async function libraryDoc({ element, isGenerated }: Definition): Promise<string | undefined> {
  const { libraryPackage, program } = element.source
  if (libraryPackage === undefined || isGenerated) return undefined
  const loading = [standardDocsOf(libraryPackage), ...(program.library?.docsOf(libraryPackage) ?? [])]
  const loaded = await Promise.all(loading.map(docs => docs.catch(() => undefined)))
  const key = docKey(element)
  return loaded.find(docs => docs && Object.hasOwn(docs, key))?.[key]
}
