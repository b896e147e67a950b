export { compareResults, type NamedResult } from "./compare/compare-results";
export { type Candidate, rankModels } from "./compare/model-probabilities";
export { type ErrorPlace, InputError, isInputError } from "./errors";
export { requireDistinctColumns, requireFullRank, requireVariation } from "./frame/collinearity";
export { type CrossSection, selectCrossSection } from "./frame/cross-section";
export { type Dates, type Frequency, formatPeriod, type Period, parsePeriod, periodsPerYear } from "./frame/dates";
export { type DateRange, describeRange, excludedRows, excludeOption } from "./frame/exclusion";
export { fingerprint } from "./frame/fingerprint";
export {
  type Columns,
  type Data,
  type Frame,
  numericColumn,
  resolveColumn,
  type Selection,
  toFrame,
} from "./frame/frame";
export { rowLabel, type Span } from "./frame/rows";
export {
  alignColumn,
  dropPresample,
  locateDate,
  selectTimeSeries,
  type Timeline,
  type TimeSeries,
} from "./frame/time-series";
export { requireRoomFor } from "./limits";
export { describeOptions, type JsonSchema, type OptionField, toJsonSchema } from "./options/describe";
export { bandsOption, columnOption, commonOptions, dateOption, identificationOption } from "./options/fields";
export { parseOptions } from "./options/parse";
export {
  type AnalysisContribution,
  type Command,
  type Contribution,
  type Contributions,
  contractVersion,
  type Estimator,
  type Example,
  type OptionsSchema,
  type Plugin,
  schemaOf,
} from "./plugin/plugin";
export { refitting } from "./plugin/refitting";
export { createRegistry, type Registry } from "./plugin/registry";
export {
  type AssessContext,
  type BootstrapMethod,
  chooseScheme,
  type Identification,
  type IdentifyContext,
  type ReducedForm,
  type Resampling,
  rejectDraw,
  type Scheme,
  type SchemeChoice,
  type SchemeNeeds,
  type StructuralForm,
} from "./plugin/scheme";
export type { Imitation, Outcome, Study, StudyDesign, StudyMethod } from "./plugin/study";
export { assembleResult } from "./result/assemble";
export { chiSquaredTest, fTest, normalParameter } from "./result/asymptotic";
export { type Findings, mergeFindings } from "./result/findings";
export { type ArrayDetails, type FlatBand, labelledArray, numberLabels } from "./result/labelled-array";
export { distrusts, findParameter, outcomeOf } from "./result/outcome";
export { parseResult } from "./result/parse";
export {
  type ConfidenceSet,
  type Figure,
  type Label,
  type LabelledArray,
  type Parameter,
  type Result,
  resultSchema,
  type Test,
  type Values,
  type Verdict,
  type Warning,
} from "./result/schema";
export { leftOutWarning, mostResultMegabytes, mostResultNumbers } from "./result/size";
export { fit, runCommand } from "./run";
export {
  type CheckpointStore,
  type Context,
  createContext,
  type Progress,
  type Repetitions,
  type RunSettings,
} from "./tasks/context";
export { type DrawColumns, writeDraws } from "./tasks/draw-file";
export { type Executor, type Job, type JobControl, prepareJob, type Task } from "./tasks/task";
export { countOf, describePValue, quote, quoteList, suggest } from "./wording";
