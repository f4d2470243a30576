// The names of the edits that several rules offer.

export const Remove = "Remove '$1'"
export const UseInstead = "Use '$1' instead of '$2'"
export const Annotate = "Annotate it with '$1'"
export const AddModifier = "Make '$1' $2"
export const MakeMutable = "Declare '$1' with 'var'"
