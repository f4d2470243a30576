// A Discourse forum draws the preview of a post anew as its author types.

const Composer = ".d-editor-input"
const PreviewedSamples = ".d-editor-preview .lang-run-kotlin"

/** How long after the last key the preview gets its editors, in milliseconds. */
const PreviewDelay = 300

let timer: ReturnType<typeof setTimeout> | undefined
let start: (selector: string) => void

function scheduleStart({ target }: Event): void {
  if (!(target instanceof Element && target.matches(Composer))) return
  clearTimeout(timer)
  timer = setTimeout(() => start(PreviewedSamples), PreviewDelay)
}

/** Calls `startSamples` after each pause in typing. It replaces the function of an earlier call. */
export function followPreview(startSamples: typeof start): void {
  start = startSamples
  document.addEventListener("input", scheduleStart)
}
