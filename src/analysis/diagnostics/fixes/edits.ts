export {
  addModifier,
  appendLines,
  editPhrases as phrases,
  makeMutable,
  modifierIn,
  removeModifier,
  visibilities,
} from "../../../edits" // SWEEP
