import { file } from "../../generated/libraries/jdk/whole"
import type { KotlinLibraryJson } from "../semantics/library/json"

/** `java.base`, `java.logging`, `java.net.http` and `java.sql` of JDK 17, for `kotlinAnalysis({ libraries })`. */
export const jdk: KotlinLibraryJson = file
