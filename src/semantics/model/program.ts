// What is analysed: the edited text, the other files and the library.

import type { Text } from "@codemirror/state"
import type { SyntaxNode } from "@lezer/common"
import { type Answer, Element, hasStatement } from "../../ast"
import type { Library, NameSet } from "../library/interface"
import type { Definition } from "../names/definitions"
import type { ScopeOrReceiver } from "../names/scopes"
import type { ProjectFile } from "../project/file-index"
import type { Project } from "../project/project"
import type { Script } from "../project/script"
import type { Type } from "../types/type"
import type { KotlinVersion } from "./version"

export interface Program {
  /** The text that is edited. The library's program has none. */
  edited?: Source
  /** The other files. */
  readonly project?: Project
  /** Set if the edited text is a script whose host is described. */
  readonly script?: Script
  readonly library?: Library
  readonly inference: Inference
  /** Whether an answer that is only likely counts as unknown. Errors and renaming need that. */
  readonly certainOnly?: boolean
  /** Whether all the program's Kotlin is at hand. */
  readonly isWhole?: boolean
  /** Whether the edited file lies in the folders of a build, such as Gradle's or Maven's. */
  readonly isInBuild?: boolean
  /** Whether it is sure that the edited file is compiled for the JVM. */
  readonly isForJvm?: boolean
  /** Whether a name that resolves is taken to have no overload or namesake in code that is not at hand. */
  readonly isOptimistic?: boolean
  /** Whether such code may even redeclare the library's functions, such as `listOf`. */
  readonly doubtsLibrary?: boolean
  /** Left out, it is the latest. */
  readonly kotlinVersion?: KotlinVersion
  /** One level of indentation, for the code that edits write. */
  readonly indentUnit?: string
  /** Picks the names that are read when a very long list is asked for all of its declarations. */
  readonly shortlist?: (names: Iterable<string>, room?: number) => Iterable<string>
}

interface ScriptContext {
  /** Declares what the host provides. */
  readonly host: Source
  /** The cell before this one. */
  readonly previous?: Source
  /** The scopes between the script's code and its imports. As a field, they stay out of `kotlin()`. */
  scopesAt(pos: number): ScopeOrReceiver[]
}

/** One Kotlin tree with its text. */
export class Source {
  readonly root: Element
  answers: Answer | undefined = undefined
  /** Set for a declaration of the library, which has no header of its own. */
  libraryPackage: string | undefined = undefined
  /** Set for one of the other files. */
  file: ProjectFile | undefined = undefined
  /** Set for a script and its earlier cells. */
  script: ScriptContext | undefined = undefined

  constructor(
    readonly program: Program,
    readonly doc: Text,
    top: SyntaxNode,
  ) {
    this.root = new Element(top, null, this)
  }

  /** The name that the host has given its file. */
  get fileName(): string | undefined {
    return this.file ? this.file.name : this.program.project?.own
  }
}

/** Whether a source is a script: the host says so, or it has a statement at its top level. */
export const isScript = ({ root, script }: Source): boolean => !!script || hasStatement(root)

/** Makes a program with `settings` around an edited text, and gives the source of that text. */
export function soleSource(settings: Program, doc: Text, top: SyntaxNode): Source {
  const program = { ...settings }
  program.edited = new Source(program, doc, top)
  program.script?.enclose(program.edited)
  return program.edited
}

export type { Library, NameSet }

/** Infers omitted types. The full inference is large and needs the library, so `kotlin()` has a plain one. */
export interface Inference {
  typeOf(expression: Element): Type
  /** The type of a variable, or of a function's result, that its declaration leaves out. */
  omittedType(definition: Definition): Type
  /** What a `TypeName` or an `AnnotationName` refers to. */
  resolveTypeName?(name: Element): Definition | undefined
  /** The type that is written with a name and perhaps type arguments. Undefined if it is not known. */
  typeNamed(name: Element, written: Element): Type | undefined
  /** What `this` is in a lambda, or null if the lambda has no receiver. */
  lambdaReceiver(lambda: Element): Type | null
  /** Whether a lambda that lists no parameters has an `it`. */
  takesIt(lambda: Element): boolean
  /** Whether a compiler plugin gives a class a supertype that is not written. */
  getsSupertype?(definition: Definition): boolean
}
