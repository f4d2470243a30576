// Gives an editor the libraries that its host has chosen.

import type { Extension } from "@codemirror/state"
import { type EditorView, ViewPlugin } from "@codemirror/view"
import { libraryChoice, refreshAnswers } from "../editor/snapshot"
import { contentsOfLibrary, type HostLibrary } from "../library-file/choice"
import type { Platform } from "../library-file/format"
import type { KotlinLibrary } from "../library-file/json"
import { LazyLibrary } from "../library-file/lazy"
import { platformsOnDemand } from "../library-file/platforms"

/** Has the editor ask again when a package has arrived. */
function follow(library: LazyLibrary): Extension {
  return ViewPlugin.define((view: EditorView) => ({
    destroy: library.subscribe(() => view.dispatch({ effects: refreshAnswers.of(null) })),
  }))
}

/** An editor asks for its platform's library at once, since until then not even the DOM's packages are known. */
function loading(platform: Platform): Extension {
  const library = platformsOnDemand.find(({ contents }) => contents.platform === platform)
  if (!library) return []
  return ViewPlugin.define(() => {
    library.contents.request?.("kotlin.js")
    return {}
  })
}

/** Throws for anything that is not a library. */
export function librarySupport(given: readonly KotlinLibrary[], platform: Platform): Extension {
  // A workspace for the JVM needs them too, for its files in the source sets of other platforms.
  const libraries = [...(given as readonly HostLibrary[]), ...platformsOnDemand]
  libraries.forEach(contentsOfLibrary)
  const lazy = libraries.filter(library => library instanceof LazyLibrary)
  return [libraryChoice.of({ libraries, platform }), lazy.map(follow), loading(platform)]
}
