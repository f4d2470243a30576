import { file } from "../../generated/libraries/coroutines/whole"
import type { KotlinLibraryJson } from "../semantics/library/json"

/** kotlinx-coroutines-core for the JVM, for `kotlinAnalysis({ libraries })`. */
export const coroutines: KotlinLibraryJson = file
