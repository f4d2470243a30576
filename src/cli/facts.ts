// What Reader.java prints. Class names are internal ones, `java/util/Map$Entry`, and a flag that is false is left out.

export interface Annotation {
  readonly name: string
  /** As texts. The items of an array have commas between them. */
  readonly values: Readonly<Record<string, string>>
}

// The class file

export const Access = {
  Public: 0x1,
  Protected: 0x4,
  Static: 0x8,
  Final: 0x10,
  Varargs: 0x80,
  Interface: 0x200,
  Abstract: 0x400,
  Synthetic: 0x1000,
  Annotation: 0x2000,
  Enum: 0x4000,
  // ASM's own flags for the attributes of these names
  Record: 0x10000,
  Deprecated: 0x20000,
} as const

export function has({ access }: { access: number }, flag: keyof typeof Access): boolean {
  return (access & Access[flag]) !== 0
}

export interface JavaType {
  readonly kind: "primitive" | "variable" | "class" | "array" | "star"
  /** Of a primitive, its descriptor: `I` */
  readonly name: string
  /** Of an array, its element. */
  readonly arguments: readonly JavaType[]
  readonly variance?: "in" | "out"
  /** The type before the dot in `Outer<String>.Inner<Long>`. */
  readonly outer?: JavaType
}

export interface JavaTypeParameter {
  readonly name: string
  readonly bounds: readonly JavaType[]
}

export interface TypeAnnotation {
  readonly name: string
  /** Without it, the annotation is on the type of the field or of the result. */
  readonly parameter?: number
  /** The way into that type, as ASM spells it: `0;*` is the bound of the wildcard in the first argument. */
  readonly path: string
}

export interface JavaMember {
  readonly name: string
  readonly access: number
  readonly type: JavaType
  readonly annotations: readonly Annotation[]
  readonly typeAnnotations: readonly TypeAnnotation[]
}

export interface JavaField extends JavaMember {
  readonly isConstant?: true
}

export interface JavaMethod extends JavaMember {
  readonly descriptor: string
  readonly typeParameters: readonly JavaTypeParameter[]
  readonly parameters: readonly { name?: string; type: JavaType; annotations: readonly Annotation[] }[]
  /** For an element of an annotation. */
  readonly hasDefault?: true
}

export interface ClassFile {
  readonly name: string
  readonly access: number
  readonly outer?: string
  readonly isLocal?: true
  readonly isSealed?: true
  /** Any other is there as a supertype of a wanted one. */
  readonly isWanted?: true
  readonly typeParameters: readonly JavaTypeParameter[]
  readonly supertypes: readonly JavaType[]
  readonly annotations: readonly Annotation[]
  readonly fields: readonly JavaField[]
  readonly methods: readonly JavaMethod[]
  readonly kotlin?: KotlinClass | KotlinFile | { readonly kind: "SYNTHETIC" }
}

// Kotlin's metadata

export type Visibility = "PUBLIC" | "PROTECTED" | "INTERNAL" | "PRIVATE" | "PRIVATE_TO_THIS" | "LOCAL"

export type Modality = "FINAL" | "OPEN" | "ABSTRACT" | "SEALED"

export interface KotlinType {
  /** Of a class, with dots for nesting: `kotlin/collections/Map.Entry` */
  readonly name?: string
  /** The `id` of a type parameter. */
  readonly parameter?: number
  readonly arguments: readonly { variance?: "IN" | "OUT" | "INVARIANT"; type?: KotlinType }[]
  /** The type before the dot in `Outer<String>.Inner<Long>`. */
  readonly outer?: KotlinType
  readonly isNullable?: true
  readonly isSuspend?: true
  readonly isDefinite?: true
  readonly isFlexible?: true
  readonly annotations: readonly Annotation[]
}

export interface KotlinTypeParameter {
  readonly name: string
  readonly id: number
  readonly modifiers: readonly string[]
  readonly bounds: readonly KotlinType[]
  readonly annotations: readonly Annotation[]
}

export interface KotlinParameter {
  readonly name: string
  readonly modifiers: readonly string[]
  readonly type: KotlinType
  readonly hasDefault?: true
}

export interface KotlinMember {
  readonly visibility: Visibility
  /** The name and descriptor of the method that has its annotations. */
  readonly annotated?: string
}

export interface KotlinConstructor extends KotlinMember {
  readonly isSecondary?: true
  readonly parameters: readonly KotlinParameter[]
}

export interface KotlinCallable extends KotlinMember {
  readonly name: string
  readonly modality: Modality
  readonly modifiers: readonly string[]
  readonly typeParameters: readonly KotlinTypeParameter[]
  readonly context: readonly KotlinParameter[]
  readonly receiver?: KotlinType
  readonly type: KotlinType
}

export interface KotlinProperty extends KotlinCallable {
  readonly setter?: Visibility
}

export interface KotlinFunction extends KotlinCallable {
  readonly isSynthesized?: true
  readonly parameters: readonly KotlinParameter[]
  readonly effects: readonly Effect[]
}

export interface Effect {
  readonly kind: string
  readonly invocation?: string
  readonly arguments: readonly Condition[]
  readonly conclusion?: Condition
}

export interface Condition {
  /** Counted from 1. The receiver is 0. */
  readonly parameter?: number
  readonly constant?: string
  readonly instanceOf?: KotlinType
  readonly isNullCheck?: true
  readonly isNegated?: true
  readonly and: readonly Condition[]
  readonly or: readonly Condition[]
}

export interface KotlinAlias {
  readonly name: string
  readonly visibility: Visibility
  readonly typeParameters: readonly KotlinTypeParameter[]
  readonly type: KotlinType
  readonly annotations: readonly Annotation[]
}

export interface KotlinMembers {
  readonly functions: readonly KotlinFunction[]
  readonly properties: readonly KotlinProperty[]
  readonly aliases: readonly KotlinAlias[]
}

export interface KotlinFile extends KotlinMembers {
  readonly kind: "FILE"
  /** If it is not that of the class file. */
  readonly packageName?: string
}

export interface KotlinClass extends KotlinMembers {
  readonly kind:
    "CLASS" | "INTERFACE" | "ENUM_CLASS" | "ENUM_ENTRY" | "ANNOTATION_CLASS" | "OBJECT" | "COMPANION_OBJECT"
  readonly visibility: Visibility
  readonly modality: Modality
  readonly modifiers: readonly string[]
  readonly typeParameters: readonly KotlinTypeParameter[]
  readonly supertypes: readonly KotlinType[]
  readonly constructors: readonly KotlinConstructor[]
  readonly entries: readonly string[]
}
