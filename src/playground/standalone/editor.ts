// The light script's part for editors. The later parts are imported from here, so that the build knows that they find
// CodeMirror in this file, and does not cut it into further ones.

export * from "../editor"

export const importAnalysis = (): Promise<typeof import("./analysis")> => import("./analysis")

export const importLanguages = (): Promise<typeof import("./languages")> => import("./languages")
