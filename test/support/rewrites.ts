// Ways to say the same thing in other words. Most keep a program valid, and the compiler has the last word on that.

import { parser } from "../../src/parser"

const partsOf = node => {
  const parts = []
  for (let part = node.firstChild; part; part = part.nextSibling) if (!/Comment|KDoc/.test(part.name)) parts.push(part)
  return parts
}

/** A node with its text, and readers for what the rewrites ask. */
function pieceOf(node, code) {
  const wrap = inner => (inner ? pieceOf(inner, code) : undefined)
  return {
    name: node.name,
    from: node.from,
    to: node.to,
    is: group => node.type.is(group),
    toString: () => code.slice(node.from, node.to),
    child: (name, after) => wrap(node.getChild(name, after)),
    parent: () => wrap(node.parent),
    parts: () => partsOf(node).map(wrap),
    /** Its text up to one of its parts. */
    upTo: part => code.slice(node.from, part.from),
  }
}

const ofKind = (name, rewrite) => piece => piece.name === name && rewrite(piece, ...piece.parts())

const binary = (signs, rewrite) =>
  ofKind("BinaryExpression", (_, left, sign, right) => signs.includes(`${sign}`) && rewrite(left, right, `${sign}`))

const conditionOf = piece => piece.child("Condition").child("Expression")

/** An argument, a result or the value of a variable. */
const value = rewrite => piece => {
  const parent = piece.parent()
  const isStored = parent?.child("Expression", "Equals")?.from === piece.from && !`${parent}`.includes("const ")
  const isUsed = isStored || ["ArgumentList", "ReturnExpression"].includes(parent?.name)
  return piece.is("Expression") && isUsed && !/Lambda|Reference/.test(piece.name) && rewrite(piece)
}

/** The last statement may give its block a value, so it stays. */
const statement = rewrite => piece => {
  const isInner =
    piece.is("Statement") && piece.parent()?.name === "Block" && piece.parent().parts().at(-2).to > piece.to
  return isInner && rewrite(piece)
}

const typed = (kind, rewrite) =>
  ofKind(kind, piece => {
    const [name, sign] = [piece.child("VariableDefinition"), piece.child("Equals")]
    const isPlain = name && sign && piece.child("Type", ":") && !piece.child("Accessor")
    return isPlain && rewrite(piece.upTo(sign), name, piece.child("Expression", "Equals"), piece)
  })

const inside = body => (body.name === "Block" ? `${body}`.slice(1, -1) : `${body}`)

const operatorNames = { "+": "plus", "-": "minus", "*": "times", "/": "div", "%": "rem", "..": "rangeTo" }

export const rewrites = {
  "! as a call": ofKind("PrefixExpression", (_, sign, operand) => `${sign}` === "!" && `(${operand}).not()`),
  "== swapped": binary(["==", "!=", "===", "!=="], (left, right, sign) => `${right} ${sign} ${left}`),
  "!= as a negation": binary(["!="], (left, right) => `!(${left} == ${right})`),
  "&& and || by each other": binary(["&&", "||"], (a, b, sign) => `!(!(${a}) ${sign === "&&" ? "||" : "&&"} !(${b}))`),
  "an operator as a call": binary(Object.keys(operatorNames), (a, b, sign) => `(${a}).${operatorNames[sign]}(${b})`),
  "in as a call": binary(["in"], (left, right) => `(${right}).contains(${left})`),
  "?: as a when": binary(["?:"], (a, b) => `(when (val given = ${a}) { null -> ${b}\nelse -> given })`),
  "is negated": ofKind("IsExpression", (_, a, sign, type) => `!(${a} ${`${sign}` === "is" ? "!is" : "is"} ${type})`),
  "!! as a call": ofKind("PostfixExpression", (_, operand, sign) => `${sign}` === "!!" && `checkNotNull(${operand})`),
  "!! as a throw": ofKind("PostfixExpression", (_, a, sign) => `${sign}` === "!!" && `(${a} ?: throw Exception())`),
  "a condition compared with true": ofKind("Condition", (_, __, test) => `${test}` !== "true" && `((${test}) == true)`),
  "a condition in a variable": statement(piece => {
    const choice = piece.child("IfExpression")
    const name = `holds${piece.from}`
    return choice && `val ${name} = ${conditionOf(choice)}\n${`${choice}`.replace(`${conditionOf(choice)}`, name)}`
  }),
  "if as a when": ofKind("IfExpression", (piece, _, __, then, ___, otherwise = "{}") => {
    return `when {\n${conditionOf(piece)} -> ${then}\nelse -> ${otherwise}\n}`
  }),
  "if turned round": ofKind("IfExpression", (piece, _, __, then, ___, otherwise = "") => {
    return `if (!(${conditionOf(piece)})) {\n${inside(otherwise)}\n} else {\n${inside(then)}\n}`
  }),
  "a subject in a variable": ofKind(
    "WhenSubject",
    (_, __, subject) => subject.is("Expression") && `(val seen = ${subject})`,
  ),
  "while with a break": ofKind("WhileStatement", (piece, _, __, body = "") => {
    return (
      `${conditionOf(piece)}` !== "true" && `while (true) {\nif (!(${conditionOf(piece)})) break\n${inside(body)}\n}`
    )
  }),
  "for as forEach": ofKind("ForStatement", (_, __, clause, body = "") => {
    return `;(${clause.child("Expression")}).forEach { ${clause.parts()[1]} ->\n${inside(body)}\n}`
  }),
  "a value in run": value(piece => `kotlin.run { ${piece} }`),
  "a value through also": value(piece => `(${piece}).also { }`),
  "a value through let": value(piece => `(${piece}).let { same -> same }`),
  "a value in a try": value(piece => `try { ${piece} } finally { }`),
  "a value in a branch": value(piece => `if (readln() == "") ${piece} else error("")`),
  "a statement in run": statement(piece => `kotlin.run {\n${piece}\nUnit\n}`),
  "a statement in a try": statement(piece => `try {\n${piece}\n} catch (caught: Error) { throw caught }`),
  "a statement in a finally": statement(piece => `try { } finally {\n${piece}\n}`),
  "a statement in a loop of one round": statement(piece => `do {\n${piece}\n} while (false)`),
  "val as var": ofKind("VariableDeclaration", (piece, first) => first.name === "val" && `var${`${piece}`.slice(3)}`),
  "a variable assigned later": typed("VariableDeclaration", (head, name, given) => `${head}\n${name} = ${given}`),
  "a variable assigned in run": typed(
    "VariableDeclaration",
    (head, name, a) => `${head}\nkotlin.run { ${name} = ${a} }`,
  ),
  "a property assigned in init": typed("PropertyDeclaration", (head, name, given, piece) => {
    return piece.parent().name === "ClassBody" && `${head}\ninit { this.${name} = ${given} }`
  }),
  "a body in braces": typed("FunctionDeclaration", (head, _, result) => `${head}{\nreturn ${result}\n}`),
  "a lambda in the brackets": ofKind("CallExpression", (piece, callee, lambda) => {
    return lambda?.name === "LambdaExpression" && `${callee}(${lambda})`
  }),
}

function piecesOf(code) {
  const pieces = []
  parser.parse(code).iterate({ enter: ({ node }) => void pieces.push(pieceOf(node, code)) })
  return pieces
}

const replaced = (code, { from, to }, text) => code.slice(0, from) + text + code.slice(to)

/** Applies one rewrite. Its kind is picked first, so that the rare ones get their turn. */
export function rewriteOnce(code, pick) {
  const pieces = piecesOf(code)
  const untried = Object.entries(rewrites)
  while (untried.length) {
    const [[name, rewrite]] = untried.splice(pick(untried.length), 1)
    const places = pieces.filter(rewrite)
    if (!places.length) continue
    const place = places[pick(places.length)]
    return { name, code: replaced(code, place, rewrite(place)) }
  }
  return undefined
}

/** The code without one of its declarations, which another file of the package may hold unless something is private. */
export function withoutDeclaration(code, pick) {
  const declarations = pieceOf(parser.parse(code).topNode, code)
    .parts()
    .filter(piece => piece.is("Declaration"))
  const canMove = declarations.length > 1 && !declarations.some(piece => /^[^{(=]*\bprivate\b/.test(`${piece}`))
  return canMove ? replaced(code, declarations[pick(declarations.length)], "") : undefined
}
