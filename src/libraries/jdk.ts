import { file } from "../../generated/libraries/jdk/whole"
import type { KotlinLibraryJson } from "../semantics/library/format"

/** The exported packages of `java.base` in JDK 17, for `kotlinAnalysis({ libraries })`. */
export const jdk: KotlinLibraryJson = file
