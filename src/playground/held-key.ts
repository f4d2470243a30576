// A command that the reader gives before the part that carries it out has arrived.

/** Function keys, Alt-Enter, and with Mod: Space, `/`, `.`, Alt-L, Alt-H and Shift-M. */
function isCommand({ key, code, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): boolean {
  if (/^F(1|2|7|8|12)$/.test(key)) return true
  if (!ctrlKey && !metaKey) return altKey && key === "Enter"
  // Windows reports AltGr as Ctrl and Alt, and then the key is some other letter.
  if (altKey) return /^Key[LH]$/.test(code) && (metaKey || /^[lh]$/.test(key))
  return [" ", "/", "."].includes(key) || (shiftKey && code === "KeyM")
}

const isModifier = ({ key }: KeyboardEvent): boolean => ["Control", "Meta", "Alt", "Shift"].includes(key)

function isInCode({ target }: Event): boolean {
  return target instanceof Element && !!target.closest(".kotlin-playground-listing, .cm-content")
}

export class HeldKey {
  private key: KeyboardEvent | undefined
  private readonly listening = new AbortController()

  /** Holds the last command given in `sample` that nothing handled, unless the reader has gone on since. */
  constructor(sample: HTMLElement) {
    const { signal } = this.listening
    sample.addEventListener("keydown", event => isModifier(event) || this.keyDown(event), { signal })
    sample.addEventListener("mousedown", event => this.mouseDown(event), { signal })
  }

  /** `press` says whether it handled the key. */
  offer(press: (key: KeyboardEvent) => boolean): void {
    if (this.key && press(this.key)) this.key = undefined
  }

  stop(): void {
    this.listening.abort()
  }

  private keyDown(event: KeyboardEvent): void {
    this.key = !event.defaultPrevented && isCommand(event) && isInCode(event) ? event : undefined
    if (this.key) event.preventDefault()
  }

  /** Mod-click goes to a declaration, as F12 does. */
  private mouseDown(event: MouseEvent): void {
    const isJump = (event.ctrlKey || event.metaKey) && isInCode(event)
    this.key = isJump ? new KeyboardEvent("keydown", { key: "F12" }) : undefined
  }
}
