import { Facet } from "@codemirror/state"

/** Whether the host has said that the package has no files but those at hand. */
export const wholeProgramFacet = Facet.define<boolean, boolean>({ combine: values => values[0] ?? false })
