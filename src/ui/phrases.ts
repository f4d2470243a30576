// The words in tooltips. Each is its own key in `EditorState.phrases`.

export const Deprecated = "Deprecated"
export const DeprecatedBecause = "Deprecated: $1"

// The headings of a KDoc's tags

export const Parameters = "Parameters"
export const Properties = "Properties"
export const Receiver = "Receiver"
export const Constructor = "Constructor"
export const Returns = "Returns"
export const Throws = "Throws"
export const SeeAlso = "See also"
export const Since = "Since"
export const Author = "Author"

// What can be done with a name that was tapped

export const GoToDeclaration = "Declaration"
export const ShowReferences = "References"
export const ShowImplementations = "Implementations"
export const StartRename = "Rename"
export const Complete = "Complete"
