// What package.json gives a bundler for the browser in place of jdk.ts. Each package becomes a chunk of the app.

import { index, parts } from "../../generated/libraries/jdk/on-demand"
import type { KotlinLibrary } from "../library-file/json"
import { LazyLibrary } from "../library-file/lazy"

export const jdk: KotlinLibrary = /* @__PURE__ */ new LazyLibrary(index, part => parts[part]())
