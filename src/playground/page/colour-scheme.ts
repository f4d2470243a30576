// Tells a light page from a dark one.

import { ancestorsOf } from "./ancestors"

/** Reads a computed colour, which is in one of a few notations. Both results are between 0 and 1. */
function readColour(colour: string): { lightness: number; alpha: number } {
  const numbers = Array.from(colour.matchAll(/[ (](-?[\d.]+)/g), ([, number]) => Number(number))
  const [first, green, blue, alpha = 1] = numbers
  if (colour.startsWith("ok")) return { lightness: first, alpha }
  if (colour.startsWith("l")) return { lightness: first / 100, alpha }
  const brightest = colour.startsWith("rgb") ? 255 : 1
  return { lightness: (0.3 * first + 0.6 * green + 0.1 * blue) / brightest, alpha }
}

/** Whether the page around `element` is dark. The system's preference counts only where the page follows it. */
export function pageIsDark(element: Element): boolean {
  if (!element.isConnected) return false
  const styles = ancestorsOf(element)
    .filter(node => node instanceof Element)
    .map(ancestor => getComputedStyle(ancestor))
  const schemes = styles[0].colorScheme.match(/\b(light|dark)\b/g)
  if (schemes?.length === 1) return schemes[0] === "dark"
  const background = styles.map(style => readColour(style.backgroundColor)).find(({ alpha }) => alpha > 0.5)
  // With no background of its own the page has the browser's, and the text is the opposite of that.
  return background ? background.lightness < 0.5 : readColour(styles[0].color).lightness > 0.5
}
