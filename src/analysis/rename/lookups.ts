// Where a program may find a declaration by its name while it runs. A rename leaves such code behind.

import {
  accessorsOf,
  annotationNameOf,
  calledName,
  callWithArgument,
  declaredNameOf,
  delegateOf,
  type Element,
  expressionIn,
  expressionsIn,
  functionBodyOf,
  hasAnnotation,
  hasInitializer,
  interpolationsOf,
  isEquality,
  parametersOf,
  positionalArgumentsOf,
  receiverTypeOf,
  siteElementOf,
} from "../../ast"
import { type Definition, expectedType, impliedBy, isFromLibrary, sourcesMentioning, typeOf } from "../../semantics"
import { namesWithin } from "../names/occurrences"

/** The library's delegates that use the name in a message at most. */
const harmlessDelegates = /^(lazy|observable|vetoable|notNull)$/

const reflectiveCalls = /^(forName|loadClass|newUpdater|get(Declared)?(Method|Field)|(Method|Field|Enum)Source)$/

const nameProperties = /^(name|simpleName|qualifiedName)$/

/** Whether a delegate's operator may read the `name` of the property that it gets as its second parameter. */
function mayReadName(operator: Definition): boolean {
  const { element } = operator
  if (isFromLibrary(operator)) return !/^(Lazy|K(Mutable)?Property\d)\b/.test(receiverTypeOf(element)?.text ?? "")
  const parameter = declaredNameOf(parametersOf(element)[1])
  const body = functionBodyOf(element)
  return !parameter || !body || namesWithin(element.source, body, [parameter.name]).length > 0
}

/** The delegate of a property, if that may depend on the property's name: `val name by map` */
export function delegateReadingName({ element }: Definition): Element | undefined {
  const delegate = delegateOf(element)
  const value = expressionIn(delegate)
  if (!delegate || value?.is("CallableReference") || harmlessDelegates.test(calledName(value)?.name ?? ""))
    return undefined
  const operators = impliedBy(delegate)
  return !operators.length || operators.some(({ definition }) => mayReadName(definition)) ? delegate : undefined
}

function isPlainString(element: Element | undefined): boolean {
  return !!element?.is("StringLiteral") && !interpolationsOf(element).length
}

/** As in `getMethod("a")`, `@MethodSource("a")` and `it.name == "a"` */
function isUsedAsName(string: Element): boolean {
  const call = callWithArgument(string)
  if (call) return reflectiveCalls.test((calledName(call) ?? annotationNameOf(call))?.name ?? "")
  const operands = isEquality(string.parent) ? expressionsIn(string.parent) : []
  return operands.some(operand => nameProperties.test(calledName(operand)?.name ?? ""))
}

/** The strings that hold a name, alone or at the end of a path: "Cart", "shop.Cart" */
function stringsNaming({ element, name }: Definition): Element[] {
  return sourcesMentioning(element.source.program, `${name}"`).flatMap(({ root, doc }) => {
    const found: Element[] = []
    const text = doc.sliceString(0, root.to)
    for (let pos = root.from; (pos = text.indexOf(`${name}"`, pos + 1)) > 0;) {
      const string = /[".$#]/.test(text[pos - 1]) && root.innermostAt(pos).closest(outer => outer.is("Expression"))
      if (string && isPlainString(string)) found.push(string)
    }
    return found
  })
}

/** The calls that find an entry of an enum by a text that is not written out: `Colour.valueOf(input)` */
function searchesOf(enumClass: Definition): Element[] {
  const sources = sourcesMentioning(enumClass.element.source.program, "alueOf")
  return sources
    .flatMap(source => namesWithin(source, source.root, ["valueOf", "enumValueOf"]))
    .flatMap(({ element }) => (element ? siteElementOf(element) : []))
    .filter(call => !isPlainString(positionalArgumentsOf(call)[0]))
    .filter(call =>
      [typeOf(call), expectedType(call)].some(type => type?.kind === "class" && type.definition === enumClass),
    )
}

/** The strings and calls that may stand for a declaration at run time. */
export function lookupsOf(definition: Definition): Element[] {
  const { kind, owner } = definition
  const strings = stringsNaming(definition)
  return kind === "enumEntry" && owner ? [...strings, ...searchesOf(owner)] : strings.filter(isUsedAsName)
}

/** Whether kotlinx.serialization writes the name into its data. */
export function isSerialized({ element, kind, owner }: Definition): boolean {
  const isData = kind === "property" || kind === "enumEntry"
  const isExempt = hasAnnotation(element, "SerialName") || hasAnnotation(element, "Transient")
  const isComputed = accessorsOf(element).length > 0 && !hasInitializer(element)
  return isData && hasAnnotation(owner?.element, "Serializable") && !isExempt && !isComputed && !delegateOf(element)
}
