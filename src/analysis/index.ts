export { type KotlinSymbol, symbolAt, type SymbolKind } from "./symbol"
