// What annotations say about null in Java. Only those count that the compiler enforces by default.

import type { Annotation, ClassFile, JavaMember } from "../facts"
import { type Classes, packageOf } from "./classes"

export type Nullability = "nullable" | "notNull" | "unknown"

const enforcedPackages = new Set([
  ...["org.jetbrains.annotations", "org.jspecify.annotations", "javax.annotation", "jakarta.annotation", "lombok"],
  ...["android.annotation", "android.support.annotation", "androidx.annotation", "com.android.annotations"],
  ...["edu.umd.cs.findbugs.annotations", "org.eclipse.jdt.annotation"],
  ...["io.reactivex.annotations", "io.reactivex.rxjava3.annotations"],
  ...["org.checkerframework.checker.nullness.qual", "org.checkerframework.checker.nullness.compatqual"],
])

function nullabilityIn({ name, values }: Pick<Annotation, "name"> & Partial<Annotation>): Nullability | undefined {
  if (!enforcedPackages.has(packageOf(name))) return undefined
  if (/\/(Nullable(Decl)?|CheckForNull|PossiblyNull)$/.test(name)) return "nullable"
  if (name.endsWith("/NullnessUnspecified")) return "unknown"
  if (!/\/(NotNull|NonNull(Decl)?|Nonnull)$/.test(name)) return undefined
  // JSR 305 has it with a condition: @Nonnull(when = When.MAYBE)
  const when = values?.when ?? "ALWAYS"
  return when === "ALWAYS" ? "notNull" : when === "UNKNOWN" ? "unknown" : "nullable"
}

/** Whether JSpecify's `@NullMarked` is in force, so that a class without an annotation is not nullable. */
function isNullMarked(classes: Classes, file: ClassFile, member: JavaMember): boolean {
  const packageInfo = classes.find(file.name.replace(/[^/]*$/, "package-info"))
  const scopes = [member, ...classes.withOuters(file), packageInfo]
  const names = scopes.flatMap(scope => scope?.annotations.map(({ name }) => name) ?? [])
  const nearest = names.find(name => /^org\/jspecify\/annotations\/Null(Marked|Unmarked)$/.test(name))
  return !!nearest?.endsWith("NullMarked")
}

/** What is said about each part of one type in a signature. */
export interface Nullabilities {
  readonly isMarked: boolean
  readonly at: (path: string) => Nullability | undefined
}

export const nothingSaid: Nullabilities = { isMarked: false, at: () => undefined }

/** For the type of a field or a result, or with `parameter`, for the type of that. */
export function nullabilitiesOf(
  classes: Classes,
  file: ClassFile,
  member: JavaMember,
  parameter?: { index: number; annotations: readonly Annotation[] },
): Nullabilities {
  const onTypes = member.typeAnnotations.filter(annotation => annotation.parameter === parameter?.index)
  // One that may stand on both a declaration and a type is stored twice, and means the type: @Nullable String[]
  const onDeclaration = (parameter ?? member).annotations.filter(({ name }) =>
    onTypes.every(each => each.name !== name),
  )
  return {
    isMarked: isNullMarked(classes, file, member),
    at(path) {
      // A dot is a step into an inner class, which is no part of its own here.
      const here = onTypes.filter(annotation => annotation.path.replaceAll(".", "") === path)
      return [...here, ...(path ? [] : onDeclaration)].map(nullabilityIn).find(Boolean)
    },
  }
}
