// All that the analysis says about mistakes. Each text is its own key in `EditorState.phrases`.
// What fills a `$1` is code, and never a word to translate.

// Types

export const Mismatch = "Expected $1, but this is $2"
export const NullForNonNull = "$1 cannot be null: give a value, or make the type nullable"
export const NullableForNonNull = "Expected $1, but this may be null: check it first, or give a default with '?:'"
export const WrongLambda = "Expected $1, which this lambda is not"
export const UnsafeCall = "This $1 may be null: use '?.', or check it first"
export const UnsafeOperand = "This $1 may be null: check it first, or give a default with '?:'"
export const Incomparable = "$1 and $2 are never equal: convert one of them"
export const NoOperator = "$1 has no operator '$2'"
export const NoSet = "The elements of $1 cannot be replaced: use a mutable collection"
export const NotIterable = "A loop cannot go through $1: it needs a collection, a range or an 'iterator' operator"
export const NoComponent = "$1 has no part number $2 to take"

// Names

export const Unresolved = "'$1' is not declared: declare it, import it or check its spelling"
export const NoMember = "$1 has no '$2'"
export const DeclaredTwice = "'$1' is already declared here: rename or remove one of them"
export const Invisible = "'$1' is $2, so it cannot be used from here"
export const InvisibleSetter = "The setter of '$1' is not visible from here"

// Calls

export const MissingArgument = "Pass a value for the parameter '$1'"
export const TooFewArguments = "'$1' needs more arguments"
export const SurplusArgument = "'$1' does not take this many arguments"
export const NoSuchParameter = "'$1' has no parameter '$2'"
export const PassedTwice = "The parameter '$1' already has a value"
export const NeedsName = "This argument needs a name, since it follows one that is named out of order"
export const NoOverload = "No '$1' takes ($2)"
export const WrongTypeArguments = "'$1' takes another number of type arguments"
export const NotCallable = "'$1' cannot be called"
export const NeedsCall = "'$1' is a function: call it"
export const AbstractInstance = "'$1' is abstract: create an instance of a subclass"
export const SuspendCall = "'$1' suspends, so only a suspend function or a coroutine can call it"

// Declarations

export const ValReassigned = "'$1' is a 'val' and cannot be assigned again"
export const ParameterReassigned = "'$1' cannot be assigned to: copy it into a 'var'"
export const MissingOverride = "'$1' hides a member of $2: mark it 'override'"
export const NothingToOverride = "No supertype has a '$1' like this one to override"
export const FinalMember = "'$1' is final in $2: mark it 'open' there"
export const OverrideType = "An override has to give $1 or a subtype of it"
export const FinalClass = "$1 is final, and cannot be inherited from"
export const NotImplemented = "This has to implement '$1', or be abstract"
export const NeedsBody = "'$1' needs a body, or has to be abstract"
export const AbstractInConcrete = "Only an abstract class can have an abstract member"
export const ValWithSetter = "A 'val' cannot have a setter"
export const Clash = "'$1' and '$2' cannot stand together: keep one"
export const WrongModifier = "'$1' does not apply here"

// Flow

export const MissingCases = "This 'when' has to cover every case: add $1"
export const MissingElse = "An 'if' that gives a value needs an 'else'"
export const MissingReturn = "This function has to end by returning $1"
export const Uninitialized = "'$1' may have no value yet: assign it first"
export const OutsideLoop = "'$1' has to stand in a loop"
export const Unused = "'$1' is never used"
export const NeedlessCheck = "This $1 is never null, so '$2' is not needed"

// Fixes

export const DidYouMean = "Did you mean '$1'?"
export const Import = "Import '$1'"
export const Remove = "Remove '$1'"
export const MakeMutable = "Declare '$1' with 'var'"
export const AddModifier = "Make '$1' $2"
export const AddBranches = "Add the missing branches"
export const AddMembers = "Add the missing members"
