import { file } from "../../generated/libraries/jdk/whole"
import type { KotlinLibraryJson } from "../semantics/library/json"

/** The base, desktop, logging, HTTP and SQL modules of JDK 17, for `kotlinAnalysis({ libraries })`. */
export const jdk: KotlinLibraryJson = file
