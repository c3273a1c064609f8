// Besides the functions, this exports each type that their signatures name, so that a package with
// `declaration: true` can export them again or wrap them.
export { restoreArgv } from './argv/restore-argv.js';
export { rewriteArgv, type RewriteSettings } from './argv/rewrite-argv.js';
export { list, type ListSettings } from './compound/list.js';
export type { Member } from './compound/member.js';
export { oneOf, type OneOfResult, type OneOfSettings } from './compound/one-of.js';
export { optional, type Optional } from './compound/optional.js';
export { tuple, type TupleResult, type TupleSettings } from './compound/tuple.js';
export type { WordTable } from './compound/word-table.js';
export type { Coercer } from './core/coercer.js';
export type { NumericErrorCode } from './core/fault.js';
export { NumericError } from './core/numeric-error.js';
export { type HelpSettings, type HookSettings, withNegativeNumbers } from './hook/with-negative-numbers.js';
export { bigint, float, int, type NumberSettings } from './number/int-float-bigint.js';
export type { Numeric } from './number/kind.js';
export type { NumberCoercer, NumberItem } from './number/number-coercer.js';
export { bytes, type BytesSettings } from './quantity/bytes.js';
export { duration, type DurationSettings } from './quantity/duration.js';
export { range, type RangeFactory, type RangeSettings } from './range/range.js';
export { type NumberSelection, selection, type SelectionSettings } from './selection/selection.js';
export { formatSequence } from './sequence/format-sequence.js';
export { NumberSequence } from './sequence/number-sequence.js';
export {
  type LazySequenceSettings,
  sequence,
  type SequenceFactory,
  type SequenceSettings,
} from './sequence/sequence.js';
export { checkEnv, type CheckEnvSettings } from './yargs/check-env.js';
export { type CheckSettings, checkValues } from './yargs/check-values.js';
export { formatValues } from './yargs/format-values.js';
export type { CheckedValues, FormattedValues, OptionValues } from './yargs/result-types.js';
