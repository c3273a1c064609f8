// Besides the functions, this exports each type that their signatures name, so that a package with
// `declaration: true` can export them again or wrap them.
export { restoreArgv } from './argv/restore.js';
export { rewriteArgv, type RewriteSettings } from './argv/rewrite.js';
export { list, type ListSettings } from './compound/list.js';
export type { Member } from './compound/member.js';
export { oneOf, type OneOfResult, type OneOfSettings } from './compound/one-of.js';
export { optional, type Optional } from './compound/optional.js';
export { tuple, type TupleResult, type TupleSettings } from './compound/tuple.js';
export type { WordTable } from './compound/words.js';
export type { Coercer } from './core/coercer.js';
export { NumericError } from './core/error.js';
export type { NumericErrorCode } from './core/fault.js';
export { type HookSettings, withNegativeNumbers } from './hook/with-negative-numbers.js';
export type { Numeric } from './number/kind.js';
export type { NumberCoercer } from './number/reader.js';
export { type NumberSelection, selection, type SelectionSettings } from './selection/selection.js';
export { formatSequence } from './sequence/format.js';
export { NumberSequence } from './sequence/lazy.js';
export { range, type RangeFactory, type RangeSettings } from './sequence/range-coercer.js';
export {
  type LazySequenceSettings,
  sequence,
  type SequenceFactory,
  type SequenceSettings,
} from './sequence/sequence.js';
export { bytes, type BytesSettings } from './units/bytes.js';
export { duration, type DurationSettings } from './units/duration.js';
export { bigint, float, int, type NumberSettings } from './units/numbers.js';
export type { HelpSettings } from './yargs/declaration.js';
export { numericOptions } from './yargs/options.js';
