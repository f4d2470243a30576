/** The tag of the script that is running. To be called while it loads. */
export function ownScriptTag(): HTMLScriptElement | undefined {
  if (document.currentScript instanceof HTMLScriptElement) return document.currentScript
  // A module has no `currentScript`, but a stack trace names its address.
  const { stack = "" } = new Error()
  return [...document.scripts].find(({ src }) => src && stack.includes(`${src}:`))
}

/** The address of the script that is running, even if it was imported and has no tag. To be called while it loads. */
export function ownAddress(): string {
  const { stack = "" } = new Error()
  return ownScriptTag()?.src || (/((?:https?|file):\/\/.*?):\d+:\d+/.exec(stack)?.[1] ?? document.baseURI)
}
