// From the facts about class files to the declarations of a library.

import type { Declaration, Packages } from "../../library-file/format"
import { append } from "../../util/lists"
import type { ClassFile, JavaType } from "../facts"
import { isHidden } from "./annotations"
import { Classes, isVisible, isVisibleInJava, kotlinClassOf, packageOf, simpleNameOf } from "./classes"
import { JavaClassWriter } from "./java-class"
import { KotlinClassWriter } from "./kotlin-class"
import { KotlinMemberWriter } from "./kotlin-members"
import { TypeScope } from "./kotlin-types"

function classesIn({ kind, name, arguments: parts }: JavaType): string[] {
  return [...(kind === "class" ? [name] : []), ...parts.flatMap(classesIn)]
}

/** Java lets a public class extend, take and give one that is not. Kotlin only lets it implement one. */
function mentionedBy(file: ClassFile): string[] {
  const members = file.kotlin ? [] : [...file.fields, ...file.methods].filter(isVisibleInJava)
  return [...file.supertypes, ...members.map(({ type }) => type)].flatMap(classesIn)
}

/** The classes that a program can name, and the others whose members it can reach through those. */
function classesToWrite(classes: Classes): Set<ClassFile> {
  const isNameable = (file: ClassFile): boolean => isVisible(file) && !isHidden(file.annotations)
  const found = new Set(classes.all.filter(file => file.isWanted && classes.withOuters(file).every(isNameable)))
  for (const file of found) {
    for (const name of [file.outer, ...mentionedBy(file)]) {
      const other = classes.find(name)
      if (other?.isWanted && !other.isLocal && (!other.kotlin || kotlinClassOf(other))) found.add(other)
    }
  }
  return found
}

function byName([a]: readonly [string, ...unknown[]], [b]: readonly [string, ...unknown[]]): number {
  return a < b ? -1 : Number(a > b)
}

export function declarationsOf(files: readonly ClassFile[]): Packages {
  const classes = new Classes(files)
  const written = classesToWrite(classes)

  function write(file: ClassFile): string {
    const kotlin = kotlinClassOf(file)
    const writer = kotlin ? new KotlinClassWriter(classes, file, kotlin) : new JavaClassWriter(classes, file)
    const nested = classes.nestedIn(file).filter(each => written.has(each))
    return writer.write(nested.map(write))
  }

  const packages = new Map<string, Declaration[]>()
  for (const file of files) {
    if (written.has(file) && !file.outer) append(packages, packageOf(file.name), [simpleNameOf(file), write(file)])
    if (!file.isWanted || file.kotlin?.kind !== "FILE") continue
    const { packageName = packageOf(file.name) } = file.kotlin
    const writer = new KotlinMemberWriter(classes, file, new TypeScope(classes, packageName))
    for (const declaration of writer.writeAll(file.kotlin)) append(packages, packageName, declaration)
  }
  for (const declarations of packages.values()) declarations.sort(byName)
  return Object.fromEntries([...packages].sort(byName))
}
