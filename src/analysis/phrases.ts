// All that the editor's aids say to people. Each text is its own key in `EditorState.phrases`, so a change of wording
// orphans its translations. What fills a `$1` is code or a number, and never a word to translate.

export const TypeHere = "Type here: $1"
export const DeclaredIn = "In $1"
export const OverloadCount = "$1 of $2"
export const UnknownName = "It is not known what '$1' means"
export const ReferenceCount = "References to '$1': $2"
export const ImplementationCount = "Implementations of '$1': $2"
export const NoImplementations = "No implementation of '$1' is at hand"
export const Searching = "Searching…"
export const StillReading = "The other files are still being read"
export const UnnamedFile = "Another file"
export const MoreReferences = "Other files may have more"

// The menu

export const Actions = "Actions"
export const NoActions = "There is no fix and no action here"
export const NoActionsInBrokenCode = "There is no fix here, and actions need code without syntax errors"

// These are worded as in @codemirror/lsp-client and @codemirror/search, so that their translations serve.

export const NewName = "New name"
export const Rename = "rename"
export const Close = "close"

// Why a name cannot be changed

export const ReadOnly = "'$1' is in code that cannot be edited"
export const ReadOnlyFile = "'$1' is in $2, which cannot be edited"
export const DeclaredElsewhere = "'$1' is declared elsewhere"
export const UsedElsewhere = "'$1' is used in another file"
export const OverridesElsewhere = "'$1' has to match a declaration elsewhere"
export const FixedName = "'$1' has a special meaning to Kotlin"
export const IllegalName = "'$1' is not a legal name"
export const Clash = "'$1' would clash with another declaration"
export const ChangesMeaning = "This would change what '$1' means on line $2"
export const ChangesMeaningIn = "This would change what '$1' means in $2, line $3"

// Why a rename cannot be undone or redone

export const CannotUndo = "The rename cannot be undone, because of later edits in $1"
export const CannotRedo = "The rename cannot be redone, because of later edits in $1"
export const RenameInReadOnlyFile = "The rename reaches $1, which cannot be edited"

// What a rename may miss

export const LikelyUses = "Probably a use, and will be renamed: line $1"
export const PossibleUses = "Perhaps a use, but will not be renamed: line $1"
export const ReadByDelegate = "The delegate may look up the name at run time, and will get the new one: line $1"
export const LookedUpByName = "The old name may be looked up at run time, and will not be found: line $1"
export const Serialized = "Data that was serialized with the old name will not be read"
export const FileCount = "Files that will change: $1"
export const OtherFiles = "Uses in other files will not be renamed"
export const BrokenCode = "Uses in broken or unparsed code may be missed"
