// The names of the fixes that the linter and the analysis have in common.

export const Add = "Add '$1'"
export const AddSpace = "Add a space"
export const RemoveIt = "Remove it"
export const ChangeTo = "Change to '$1'"
export const MovesError = "$1 (other code may have to follow)"
