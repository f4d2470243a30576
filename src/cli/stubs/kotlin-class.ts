// Writes a Kotlin class without its bodies.

import type { ClassFile, KotlinClass, KotlinConstructor, KotlinProperty, KotlinType } from "../facts"
import { classAnnotationsOf } from "./annotations"
import { type Classes, isVisibleInKotlin, kotlinClassOf, packageOf, simpleNameOf } from "./classes"
import { KotlinMemberWriter, parameterList, parameterText, propertyKeyword } from "./kotlin-members"
import { TypeScope } from "./kotlin-types"
import { braced, identifier, supertypeList, words } from "./spelling"

const keywords: Record<KotlinClass["kind"], string> = {
  CLASS: "class",
  INTERFACE: "interface",
  ENUM_CLASS: "enum class",
  ENUM_ENTRY: "class",
  ANNOTATION_CLASS: "annotation class",
  OBJECT: "object",
  COMPANION_OBJECT: "companion object",
}

export class KotlinClassWriter {
  private readonly scope: TypeScope
  private readonly members: KotlinMemberWriter
  private readonly primary: KotlinConstructor | undefined

  constructor(
    classes: Classes,
    private readonly file: ClassFile,
    private readonly type: KotlinClass,
  ) {
    const typeParameters = classes.withOuters(file).flatMap(each => kotlinClassOf(each)?.typeParameters ?? [])
    this.scope = new TypeScope(classes, packageOf(file.name), typeParameters)
    this.members = new KotlinMemberWriter(classes, file, this.scope)
    this.primary = type.constructors.find(({ isSecondary }) => !isSecondary)
  }

  /** `nested` are the stubs of the classes in it. */
  write(nested: readonly string[]): string {
    const { type, scope } = this
    const { list, where } = scope.declare(type.typeParameters)
    const supertypes = type.supertypes.filter(each => !this.isImplied(each)).map(each => scope.type(each))
    const name = identifier(simpleNameOf(this.file))
    const head = name + list + this.primaryConstructor() + supertypeList(supertypes) + where
    const entries = type.kind === "ENUM_CLASS" ? [type.entries.map(identifier).join()] : []
    return words(this.marks(), keywords[type.kind], head) + braced([...entries, ...this.body(), ...nested])
  }

  private marks(): string {
    const { kind, visibility, modality, modifiers } = this.type
    const access = visibility === "PROTECTED" ? "protected" : visibility !== "PUBLIC" && "internal"
    const saysModality = modality === "SEALED" || (kind === "CLASS" && modality !== "FINAL")
    const annotations = classAnnotationsOf(this.file.annotations, this.scope.className)
    return words(annotations, access, saysModality && modality.toLowerCase(), ...modifiers)
  }

  private isImplied({ name }: KotlinType): boolean {
    const isOfKind = name === "kotlin/Enum" || (name === "kotlin/Annotation" && this.type.kind === "ANNOTATION_CLASS")
    return name === "kotlin/Any" || isOfKind
  }

  /** The properties that have to stand in the primary constructor, since `copy` and the components go by that. */
  private propertyOf({ name }: { name: string }): KotlinProperty | undefined {
    const { kind, modifiers, properties } = this.type
    if (kind !== "ANNOTATION_CLASS" && !modifiers.includes("data")) return undefined
    if (!this.primary?.parameters.some(parameter => parameter.name === name)) return undefined
    return properties.find(property => property.name === name && !property.receiver)
  }

  private primaryConstructor(): string {
    const { primary, members, type } = this
    if (type.kind !== "CLASS" && type.kind !== "ANNOTATION_CLASS") return ""
    const isUsable = primary && members.isUsable(primary)
    if (!primary || (!isUsable && !type.modifiers.includes("data"))) {
      return this.secondaryConstructors().length ? "" : " private constructor()"
    }
    const parameters = primary.parameters.map(parameter => {
      const property = this.propertyOf(parameter)
      const marks = property && (isVisibleInKotlin(property) ? members.marks(property) : "private")
      return parameterText(parameter, this.scope, property && words(marks, propertyKeyword(property)))
    })
    const marks = isUsable ? members.marks(primary) : "private"
    return `${marks && ` ${marks} constructor`}(${parameters.join()})`
  }

  private secondaryConstructors(): string[] {
    const usable = this.type.constructors.filter(each => each.isSecondary && this.members.isUsable(each))
    return usable.map(each =>
      words(this.members.marks(each), `constructor${parameterList(each.parameters, this.scope)}`),
    )
  }

  private body(): string[] {
    const properties = this.type.properties.filter(property => this.propertyOf(property) !== property)
    const declarations = this.members.writeAll({ ...this.type, properties })
    return [...this.secondaryConstructors(), ...declarations.map(([, text]) => text)]
  }
}
