// Running a proof
export {
  createEngine,
  type EditionInfo,
  type Engine,
  type EngineOptions,
  type MethodInfo,
  type Unchecked,
  type RunOptions,
} from './engine/engine.js';
export type {
  ComponentResult,
  Override,
  Result,
  ResultCheck,
  ResultClass,
  ResultFigures,
  ResultPart,
  ResultSurface,
  ResultTable,
  ResultValue,
} from './engine/result.js';
export type { LoneScope } from './engine/alone.js';
export type { ComparedQuantity, Comparison, Difference } from './compare/comparison.js';
export type { Explanation, Step } from './quantity/explanation.js';
export { BaubilanzError } from './diagnostics/errors.js';
export {
  message,
  toDiagnostic,
  type Diagnostic,
  type Label,
  type Language,
  type Notice,
  type Severity,
} from './diagnostics/message.js';

// The ids that an editor completes; a pack merges its own into the interfaces
export type {
  CheckId,
  EditionId,
  FigureName,
  KnownChecks,
  KnownClasses,
  KnownEditions,
  KnownInputs,
  KnownMethods,
  KnownTables,
  KnownValues,
  MethodId,
  OrOther,
  Standards,
} from './engine/known.js';

// The document and its graph
export type {
  BuildingDocument,
  Carrier,
  ChillerData,
  ConstructionData,
  ConsumptionData,
  CoolingData,
  GeneratorData,
  HeatingData,
  HotWaterData,
  LayerData,
  LightingData,
  OpeningData,
  PhotovoltaicsData,
  PipeData,
  SectionData,
  SurfaceData,
  SurveyData,
  VentilationData,
  ZoneData,
} from './document/schema.js';
export type { ComponentDocument } from './document/component.js';
export type { JsonSchema } from './document/json-schema.js';
export { field, optional, toDegrees } from './document/fields.js';
export { packInputs, type Building, type Network, type Surface } from './graph/building.js';
export { ACTIVITIES, type Activity } from './document/services/activities.js';
export { serving } from './graph/serving.js';
export type { RoomData } from './document/physics/rooms.js';
export type { Room, RoomPart, RoomWindow } from './graph/rooms.js';
export { child, items, pathOf, standalone, type Assumed, type Part } from './graph/part.js';

// Figures that explain themselves
export type { Evidence } from './quantity/evidence.js';
export type { Definition, Monthly, Origin, Quantity } from './quantity/quantity.js';
export {
  aggregate,
  because,
  blockedBy,
  branch,
  caveat,
  constant,
  formula,
  total,
  type Formula,
} from './quantity/formula.js';
export { gap, given } from './quantity/inputs.js';

// Writing a plugin
export {
  fixed,
  ofReference,
  procedure,
  provide,
  replaced,
  token,
  type Binding,
  type Interpretation,
  type Kind,
  type Needs,
  type Procedure,
  type Scope,
  type Supplied,
  type Token,
} from './plugin/binding.js';
export { cite, table, type CitedRow, type Table, type TableBinding } from './plugin/table.js';
export {
  buildingParts,
  check,
  figures,
  referenceBuilding,
  surveyedBuilding,
  type BuildingPart,
  type ElementFigures,
  type Figures,
  type FigureTable,
  type ReferenceBuilding,
  type SurveyedBuilding,
} from './plugin/outputs.js';
export {
  atLeast,
  atMost,
  holds,
  notApplicable,
  type Finding,
  type Requirement,
  type Verdict,
} from './check/requirement.js';
export { defineEdition, type Amendment, type EditionDefinition, type EditionPlugin } from './plugin/edition.js';
export { comparable, type CommonModel, type Comparable } from './compare/comparable.js';
export { requirementsOf } from './plugin/manifest.js';
export type {
  Edition,
  HookContext,
  Method,
  Omission,
  Plugin,
  Regime,
  Stages,
  Supplement,
  Tap,
  Validity,
} from './plugin/plugin.js';
export { reportStated } from './plugin/report-stated.js';

// Looking into editions, and tables from data
export type { BindingChange, EntryChange } from './inspect/binding-change.js';
export type { Cell } from './inspect/cells.js';
export { diffEditions, type DiffScope, type DiffSide, type EditionDiff } from './inspect/diff.js';
export { tablePlugin, type TableData } from './inspect/table-plugin.js';
export { tablesOf, type TableInfo } from './inspect/tables.js';
