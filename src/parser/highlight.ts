import { styleTags, Tag, tags as t } from "@lezer/highlight"

/**
 * Finer highlighting tags. Each derives from a standard tag, which is what a theme that does not
 * know them goes by.
 */
export const kotlinTags = {
  /** The name in `f(name = 1)`. Derives from `propertyName`. */
  namedArgument: Tag.define("namedArgument", t.propertyName),
  /** The name of an infix call: `a to b`. Derives from `variableName`, and comes with the `function` modifier. */
  infixCall: Tag.define("infixCall", t.variableName),
  /** `$`, `${` and `}` in a string template. Derives from `escape`. */
  templateDelimiter: Tag.define("templateDelimiter", t.escape),
  /** `@param` in KDoc. Derives from `strong`. */
  docTag: Tag.define("docTag", t.strong),
  /** The name after `@param`, `@throws` and the like. Derives from `emphasis`. */
  docName: Tag.define("docName", t.emphasis),
  /** `[name]` in KDoc. Derives from `link`. */
  docLink: Tag.define("docLink", t.link),
  /** Inline or fenced code in KDoc. Derives from `monospace`. */
  docCode: Tag.define("docCode", t.monospace),
  /** `%use plots` in a notebook. Derives from `processingInstruction`. */
  lineMagic: Tag.define("lineMagic", t.processingInstruction),
} as const

export const kotlinHighlighting = styleTags({
  "if else when for while do try catch finally return throw break continue": t.controlKeyword,
  "class interface object fun val var typealias constructor init get set field": t.definitionKeyword,
  "package import ImportAlias/as": t.moduleKeyword,
  'as "as?" is "!is" in "!in"': t.operatorKeyword,
  "Modifier enum companion out TypeProjection/in TypeParameter/in": t.modifier,
  "by where context contract dynamic super": t.keyword,
  this: t.self,
  BooleanLiteral: t.bool,
  NullLiteral: t.null,

  "IntegerLiteral LongLiteral UnsignedLiteral UnsignedLongLiteral": t.integer,
  "FloatLiteral DoubleLiteral": t.float,
  "StringLiteral RawStringLiteral": t.string,
  CharacterLiteral: t.character,
  Escape: t.escape,
  InvalidEscape: [t.escape, t.invalid],
  InvalidNumber: t.invalid,
  "InterpolationPrefix InterpolationStart InterpolationEnd": kotlinTags.templateDelimiter,

  VariableName: t.variableName,
  VariableDefinition: t.definition(t.variableName),
  "FunctionDeclaration/VariableDefinition": t.function(t.definition(t.variableName)),
  "PropertyDeclaration/VariableDefinition": t.definition(t.propertyName),
  "EnumEntry/VariableDefinition": t.constant(t.definition(t.variableName)),
  PropertyName: t.propertyName,
  "CallExpression/VariableName": t.function(t.variableName),
  "CallExpression/MemberExpression/PropertyName": t.function(t.propertyName),
  InfixName: t.function(kotlinTags.infixCall),
  ArgumentName: kotlinTags.namedArgument,
  TypeName: t.typeName,
  TypeDefinition: t.definition(t.className),
  "TypeParameter/TypeDefinition TypeAliasDeclaration/TypeDefinition": t.definition(t.typeName),
  PackagePath: t.namespace,
  "Label LabelReference": t.labelName,
  "@ AnnotationName AnnotationTarget Annotation/. Annotation/: FileAnnotation/. FileAnnotation/:": t.annotation,

  ArithOp: t.arithmeticOperator,
  LogicOp: t.logicOperator,
  CompareOp: t.compareOperator,
  "UpdateOp AssignOp": t.updateOperator,
  Equals: t.definitionOperator,
  "RangeOp ElvisOp NotNullOp Star": t.operator,
  "? &": t.typeOperator,
  ". ?. ::": t.derefOperator,
  ", ;": t.separator,
  ": ->": t.punctuation,
  "( )": t.paren,
  "[ ]": t.squareBracket,
  "{ }": t.brace,
  "< >": t.angleBracket,

  Shebang: [t.lineComment, t.meta],
  LineMagic: kotlinTags.lineMagic,
  LineComment: t.lineComment,
  BlockComment: t.blockComment,
  "KDoc/...": t.docComment,
  KDocTag: kotlinTags.docTag,
  KDocName: kotlinTags.docName,
  KDocLink: kotlinTags.docLink,
  KDocCode: kotlinTags.docCode,
})
