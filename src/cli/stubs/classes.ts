// The classes that were read, and how a stub names them.

import { append } from "../../util/lists"
import { type ClassFile, has, type KotlinClass } from "../facts"
import { identifier } from "./spelling"

const defaultImports = /^kotlin(\.(annotation|collections|comparisons|io|jvm|ranges|sequences|text))?$/

export function packageOf(internalName: string): string {
  return internalName.split("/").slice(0, -1).join(".")
}

/** A class's name and those of the classes around it. The JVM parts them with a dollar, and Kotlin with a dot. */
function nestingOf(internalName: string): string[] {
  return internalName.slice(internalName.lastIndexOf("/") + 1).split(/\.|(?<=[^$])\$(?=[^$])/)
}

export function simpleNameOf({ name, outer }: Pick<ClassFile, "name" | "outer">): string {
  return name.slice(outer ? outer.length + 1 : name.lastIndexOf("/") + 1)
}

export function kotlinClassOf({ kotlin }: ClassFile): KotlinClass | undefined {
  return kotlin && kotlin.kind !== "FILE" && kotlin.kind !== "SYNTHETIC" ? kotlin : undefined
}

export function isVisibleInJava(member: { access: number }): boolean {
  return (has(member, "Public") || has(member, "Protected")) && !has(member, "Synthetic")
}

export function isVisibleInKotlin({ visibility }: { visibility?: string }): boolean {
  return visibility === "PUBLIC" || visibility === "PROTECTED"
}

export function isVisible(file: ClassFile): boolean {
  const kotlin = kotlinClassOf(file)
  if (file.isLocal || (file.kotlin && !kotlin)) return false
  return kotlin ? isVisibleInKotlin(kotlin) && kotlin.kind !== "ENUM_ENTRY" : isVisibleInJava(file)
}

export class Classes {
  private readonly byName = new Map<string, ClassFile>()
  private readonly byOuter = new Map<string, ClassFile[]>()
  /** Any of these may be in scope through a supertype, and would then hide a class at the top level. */
  private readonly nestedNames = new Set<string>()

  constructor(readonly all: readonly ClassFile[]) {
    for (const file of all) {
      this.byName.set(file.name, file)
      if (file.outer) append(this.byOuter, file.outer, file)
      if (file.outer && isVisible(file)) this.nestedNames.add(simpleNameOf(file))
    }
  }

  find(name: string | undefined): ClassFile | undefined {
    return name === undefined ? undefined : this.byName.get(name)
  }

  nestedIn({ name }: ClassFile): readonly ClassFile[] {
    return this.byOuter.get(name) ?? []
  }

  /** The class and those around it, from the inside. */
  withOuters(file: ClassFile): ClassFile[] {
    const outer = this.find(file.outer)
    return [file, ...(outer ? this.withOuters(outer) : [])]
  }

  /** How a declaration in package `from` names a class. It goes without its package where that is safe. */
  renderName(internalName: string, from: string, typeParameters: readonly string[] = []): string {
    const packageName = packageOf(internalName)
    const nesting = nestingOf(internalName)
    const [top] = nesting
    const isHiddenHere = this.byName.has([...from.split("."), top].filter(Boolean).join("/"))
    const isInScope = packageName === from || (defaultImports.test(packageName) && !isHiddenHere)
    const isShort = isInScope && !this.nestedNames.has(top) && !typeParameters.includes(top)
    const path = isShort || !packageName ? nesting : [...packageName.split("."), ...nesting]
    return path.map(identifier).join(".")
  }
}
