// Writes a Java class as Kotlin without bodies.

import { type ClassFile, has, type JavaField, type JavaMember, type JavaMethod, type JavaType } from "../facts"
import { classAnnotationsOf } from "./annotations"
import { type Classes, isVisibleInJava, packageOf, simpleNameOf } from "./classes"
import { ancestorsOf, hasOneAbstractMethod, isMemberOfAny, specialForm } from "./java-hierarchy"
import { isObject, javaType, javaTypeParameters, plainJavaType, type RenderClass } from "./java-types"
import { nullabilitiesOf } from "./nullability"
import { braced, findAnnotation, identifier, supertypeList, withDefault, words } from "./spelling"

function deprecation(member: Pick<JavaMember, "access" | "annotations">): string | false {
  return (has(member, "Deprecated") || !!findAnnotation(member.annotations, "java/lang/Deprecated")) && "@Deprecated"
}

/** The compiler supplies these for an enum. */
function isEnumHelper({ name, parameters }: JavaMethod): boolean {
  const types = parameters.map(({ type }) => type.name).join()
  return (name === "values" && !types) || (name === "valueOf" && types === "java/lang/String")
}

export class JavaClassWriter {
  private readonly ancestors: readonly JavaType[]
  private readonly isInterface: boolean

  constructor(
    private readonly classes: Classes,
    private readonly file: ClassFile,
  ) {
    this.ancestors = ancestorsOf(classes, file)
    this.isInterface = has(file, "Interface")
  }

  /** `nested` are the stubs of the classes in it. */
  write(nested: readonly string[]): string {
    const { file } = this
    const visibility = has(file, "Protected") ? "protected" : !has(file, "Public") && "internal"
    const name = identifier(simpleNameOf(file))
    const annotations = classAnnotationsOf(file.annotations, this.classRenderer())
    const marks = words("@Java", deprecation(file), has(file, "Record") && "@Record", annotations, visibility)
    if (has(file, "Annotation"))
      return `${marks} annotation class ${name}${this.elements()}${braced(this.body(nested))}`
    const { list, where } = javaTypeParameters(file.typeParameters, this.classRenderer())
    const head = words(marks, this.keyword(), name + list + supertypeList(this.supertypes()) + where)
    if (!has(file, "Enum")) return head + braced(this.body(nested))
    const entries = file.fields.filter(field => has(field, "Enum"))
    const listed = entries.map(entry => words(deprecation(entry), identifier(entry.name)))
    return head + braced([listed.join(), ...this.body(nested)])
  }

  private classRenderer(method?: JavaMethod): RenderClass {
    const holders = [...this.classes.withOuters(this.file), ...(method ? [method] : [])]
    const typeParameters = holders.flatMap(holder => holder.typeParameters.map(({ name }) => name))
    return className => this.classes.renderName(className, packageOf(this.file.name), typeParameters)
  }

  private keyword(): string {
    const { file } = this
    if (has(file, "Enum")) return "enum class"
    // One that is not abstract has instances of its own, which a sealed class in Kotlin cannot have.
    if (file.isSealed && has(file, "Abstract")) return this.isInterface ? "sealed interface" : "sealed class"
    if (this.isInterface) return hasOneAbstractMethod(this.classes, file) ? "fun interface" : "interface"
    const modality = has(file, "Abstract") ? "abstract" : !has(file, "Final") && "open"
    return words(modality, !!file.outer && !has(file, "Static") && "inner", "class")
  }

  private supertypes(): string[] {
    const isImplied = (type: JavaType): boolean => isObject(type) || type.name === "java/lang/Enum"
    return this.file.supertypes.filter(type => !isImplied(type)).map(type => plainJavaType(type, this.classRenderer()))
  }

  private body(nested: readonly string[]): string[] {
    const { file } = this
    const fields = file.fields.filter(field => isVisibleInJava(field) && !has(field, "Enum"))
    const methods = file.methods.filter(method => isVisibleInJava(method) && this.isShown(method))
    const members = (areStatic: boolean): string[] => [
      ...fields.filter(field => has(field, "Static") === areStatic).map(field => this.field(field)),
      ...methods.filter(method => has(method, "Static") === areStatic).map(method => this.method(method)),
    ]
    const statics = members(true)
    return [...members(false), ...(statics.length ? [`companion${braced(statics)}`] : []), ...nested]
  }

  private isShown(method: JavaMethod): boolean {
    if (method.name === "<clinit>" || has(this.file, "Annotation") || isMemberOfAny(method)) return false
    return !(has(this.file, "Enum") && has(method, "Static") && isEnumHelper(method))
  }

  private typeOf(member: JavaMember, renderClass: RenderClass): string {
    return javaType(member.type, renderClass, nullabilitiesOf(this.classes, this.file, member))
  }

  private field(field: JavaField): string {
    const keyword = !has(field, "Final") ? "var" : field.isConstant && has(field, "Static") ? "const val" : "val"
    const declared = `${identifier(field.name)}:${this.typeOf(field, this.classRenderer())}`
    return words(deprecation(field), has(field, "Protected") && "protected", keyword, declared)
  }

  private modality(method: JavaMethod): string | false {
    if (has(method, "Abstract")) return !this.isInterface && "abstract"
    return !has(method, "Static") && !has(method, "Final") && !has(this.file, "Final") && "open"
  }

  private method(method: JavaMethod): string {
    const renderClass = this.classRenderer(method)
    const marks = words(deprecation(method), has(method, "Protected") && "protected")
    const { list, where } = javaTypeParameters(method.typeParameters, renderClass)
    // Kotlin has no place for a constructor's own type parameters, so the types that mention one are unknown.
    if (method.name === "<init>") return words(marks, `constructor${this.parameters(method, renderClass)}`)
    const special = !has(method, "Static") && specialForm(method, this.ancestors, renderClass)
    if (special) return words(marks, this.modality(method), "override", special)
    const result =
      method.type.kind === "primitive" && method.type.name === "V" ? "" : `:${this.typeOf(method, renderClass)}`
    const signature = identifier(method.name) + this.parameters(method, renderClass) + result + where
    return words(marks, this.modality(method), `fun${list}`, signature)
  }

  private parameters(method: JavaMethod, renderClass: RenderClass): string {
    const written = method.parameters.map(({ name = "", type, annotations }, index, { length }) => {
      const said = nullabilitiesOf(this.classes, this.file, method, { index, annotations })
      const label = identifier(name || `p${index}`)
      if (index < length - 1 || !has(method, "Varargs")) return `${label}:${javaType(type, renderClass, said)}`
      return `vararg ${label}:${javaType(type.arguments[0], renderClass, said, "[")}`
    })
    return `(${written.join()})`
  }

  /** An annotation's elements are its parameters. Only `value` can go without its name, so it comes first. */
  private elements(): string {
    const elements = this.file.methods.filter(method => has(method, "Abstract"))
    const sorted = [...elements].sort((a, b) => Number(b.name === "value") - Number(a.name === "value"))
    const renderClass: RenderClass = name =>
      this.classRenderer()(name === "java/lang/Class" ? "kotlin/reflect/KClass" : name)
    const written = sorted.map(({ name, type, hasDefault }) => {
      const isVararg = name === "value" && type.kind === "array"
      const declared = `val ${identifier(name)}:${javaType(isVararg ? type.arguments[0] : type, renderClass)}`
      return withDefault(words(isVararg && "vararg", declared), hasDefault)
    })
    return `(${written.join()})`
  }
}
