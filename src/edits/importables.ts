// Which import an unknown name lacks. Of namesakes, the way that the name is used decides: `Duration.ofSeconds(1)`

import {
  classBodyOf,
  type Element,
  memberNameOf,
  ofKind,
  siteElementOf,
  typeArgumentListOf,
  typeParametersOf,
  typesIn,
} from "../ast"
import {
  attemptsAt,
  classBehind,
  declaredIn,
  type Definition,
  deprecationOf,
  Fit,
  importableScope,
  importsInForce,
  isClass,
  isClassifier,
  isFilePackage,
  isVisible,
  objectOf,
  packageOf,
  packagesOf,
  scopesAt,
  select,
  type Site,
  sitesOf,
  type Source,
  sourcesMentioning,
  type Type,
  wordsAt,
} from "../semantics"
import { needsImport } from "./imports"

/** Its extensions are imported one by one: `5.seconds` */
export const DurationUnits = "kotlin.time.Duration.Companion"

/** How many of a name's uses in the file are looked at to choose between namesakes. */
const MaxUses = 20

const isTypeName = ofKind("TypeName", "AnnotationName")

export interface Importable {
  /** The full name of the package or the object. */
  readonly holder: string
  readonly definitions: readonly Definition[]
}

/** How unlikely a source is to mean a name of this package. It is 0 for a package that the source already uses. */
export function distanceTo(source: Source, packageName: string): number {
  const isInUse = importsInForce(source).some(
    ({ path, name }) => (name ? path.slice(0, -1) : path).join(".") === packageName,
  )
  if (isInUse || isFilePackage(source.program, packageName)) return 0
  // A deeper package is used less: `java.util.concurrent.locks` less than `java.util`
  return packageName.startsWith("kotlin.") ? 1 : packageName.split(".").length
}

/** All that a name could be imported as, the likeliest first. */
export function importablesNamed(name: string, place: Element): Importable[] {
  const { source } = place
  const holders = [...packagesOf(source.program, name), DurationUnits].filter(each => needsImport(source, each, name))
  holders.sort((a, b) => distanceTo(source, a) - distanceTo(source, b))
  return holders.flatMap(holder => importableFrom(holder, name, place, holder === DurationUnits))
}

function importableFrom(holder: string, name: string, place: Element, onlyExtensions: boolean): Importable[] {
  const isUsable = (definition: Definition): boolean =>
    (!onlyExtensions || definition.isExtension) &&
    isVisible(definition, place) &&
    deprecationOf(definition, place) !== "hidden"
  const definitions = importableScope(place.source.program, holder.split(".")).find(name).filter(isUsable)
  return definitions.length ? [{ holder, definitions }] : []
}

/** The full names of an object and of those in a class, with the companions. */
function objectPaths(definition: Definition, outer: string): string[] {
  const path = outer ? `${outer}.${definition.name}` : definition.name
  const inner = declaredIn(classBodyOf(definition.element))
    .filter(isClass)
    .flatMap(each => objectPaths(each, path))
  return definition.kind === "object" ? [path, ...inner] : inner
}

/** The extensions of a name that objects declare. No index has these, so this reads the files that spell the name. */
function extensionsInObjects(name: string, place: Element): Importable[] {
  const { program } = place.source
  const { library } = program
  const inFiles = sourcesMentioning(program, name).flatMap(({ root }) => declaredIn(root).filter(isClass))
  const packages = library?.packages.filter(each => !/^javax?\./.test(each) && library.isAtHand(each)) ?? []
  const inLibrary = packages.flatMap(each =>
    ["(", ":"].flatMap(end => library?.classesMentioning(each, `.${name}${end}`) ?? []),
  )
  const holders = [...inFiles, ...inLibrary].flatMap(each => objectPaths(each, packageOf(each.element.source)))
  return [...new Set(holders)].flatMap(holder => importableFrom(holder, name, place, true))
}

function siteOf(name: Element): Site | undefined {
  return sitesOf(siteElementOf(name))[0]
}

function suitsType(definition: Definition, name: Element): boolean {
  if (!isClassifier(definition)) return false
  if (name.kind === "AnnotationName") return !!classBehind(definition)?.element.has("annotation")
  const written = typesIn(typeArgumentListOf(name.parent)).length
  return !written || typeParametersOf(definition.element).length >= written
}

/** Whether a class has what follows its name and a dot. */
function suitsQualifier(definition: Definition, access: Element): boolean {
  const member = memberNameOf(access)
  const site = member && siteOf(member)
  const behind = classBehind(definition)
  if (!site || !behind || access.kind === "CallableReference") return true
  return !select({ ...site, receiver: undefined, qualifier: { definition: behind } }).hasFailed
}

function implicitReceivers(place: Element): Type[] {
  return scopesAt(place).flatMap(scope => (scope.kind === "receiver" && scope.type()) || [])
}

function suitsSite(definition: Definition, site: Site): boolean {
  // After the name of a class, an extension is one of its companion: Color.parse("red")
  const given = site.qualifier ? site.qualifier.definition && objectOf(site.qualifier.definition) : site.receiver
  if (given ? !definition.isExtension : site.qualifier) return false
  if (isClassifier(definition) && site.wants === "value") return !!objectOf(definition)
  // Only a companion's `invoke` makes an instance of an abstract class.
  const isAbstract = isClassifier(definition) && !!classBehind(definition)?.element.has("abstract")
  const extended = given ? [given] : implicitReceivers(site.element)
  const found = (definition.isExtension ? extended : [undefined]).map(receiver => ({ definition, receiver }))
  return attemptsAt(site, found).some(({ invoked, fit }) => (!isAbstract || invoked) && fit !== Fit.No)
}

/** Whether a definition could stand where `name` does, however that is spelled. */
export function suitsUse(definition: Definition, name: Element): boolean {
  // Its package is still being fetched.
  if (definition.kind === "import") return true
  if (isTypeName(name)) return suitsType(definition, name)
  const { parent } = name
  const isBeforeDot = parent?.from === name.from && (parent.is("MemberExpression") || parent.is("CallableReference"))
  if (parent && isBeforeDot && isClassifier(definition)) return suitsQualifier(definition, parent)
  const site = siteOf(name)
  return !!site && suitsSite(definition, site)
}

/** The places where a source has a name of the same spelling, with no dot before it. */
function namesakesOf({ source: { doc, root }, name }: Element): Element[] {
  const isBare = (use: Element): boolean =>
    (use.kind === "VariableName" || isTypeName(use)) && doc.sliceString(use.from - 1, use.from) !== "."
  return wordsAt(root, name).filter(isBare).slice(0, MaxUses)
}

/** The full names that would make sense of `name`, the likeliest first. One that suits more uses hides the rest. */
export function importsFor(name: Element): string[] {
  const suits = ({ definitions }: Importable, use: Element): boolean => definitions.some(each => suitsUse(each, use))
  const candidates = importablesNamed(name.name, name).filter(each => suits(each, name))
  const uses = candidates.length > 1 ? namesakesOf(name) : []
  const scores = candidates.map(each => uses.filter(use => suits(each, use)).length)
  const best = candidates.filter((_, index) => scores[index] === Math.max(...scores))
  return best.map(({ holder }) => `${holder}.${name.name}`)
}

/** The full names of the extensions that would suit a site, an operator's too. It looks in objects as well. */
export function extensionImportsFor(site: Site): string[] {
  const { name, element } = site
  const suits = ({ definitions }: Importable): boolean =>
    definitions.some(each => each.isExtension && suitsSite(each, site))
  const found = [...importablesNamed(name, element), ...extensionsInObjects(name, element)].filter(suits)
  return [...new Set(found.map(({ holder }) => `${holder}.${name}`))]
}
