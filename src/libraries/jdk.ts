import { file } from "../../generated/libraries/jdk/whole"
import type { KotlinLibrary } from "../library-file/json"

/**
 * The base, desktop, logging, HTTP and SQL modules of JDK 17, for `kotlinAnalysis({ libraries })`. In a bundle for the
 * browser each package is loaded when a file first needs it. From `libraries/jdk-whole` it is always all there at once.
 */
export const jdk: KotlinLibrary = file
