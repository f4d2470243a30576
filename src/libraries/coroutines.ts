import { file } from "../../generated/libraries/coroutines/whole"
import type { KotlinLibraryJson } from "../library-file/json"

/** kotlinx-coroutines-core for the JVM, for `kotlinAnalysis({ libraries })`. */
export const coroutines: KotlinLibraryJson = file
