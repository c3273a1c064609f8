// How `sequence` writes its result.
import { isArray } from '../core/raw-value.js';
import type { Writer } from '../core/reader.js';
import { fitsDigitCap } from '../number/exact.js';
import { isOfKind, plainText } from '../number/format.js';
import type { Kind, Numeric } from '../number/kind.js';
import { exactOf } from '../number/literal.js';
import { formatSequence } from './format-sequence.js';
import { NumberSequence } from './number-sequence.js';

export function sequenceWriter(kind: Kind): Writer {
  const isNumbers = (value: unknown): value is Numeric[] =>
    isArray(value) && Array.from(value).every((item) => isOfKind(kind, item) && fitsDigitCap(exactOf(item)));
  return {
    *write(value) {
      if (value instanceof NumberSequence) yield value.toString();
      if (!isNumbers(value)) return;
      yield formatSequence(value) || '[]';
      // In `oneOf([range(), sequence()])`, the range would take `1-3`.
      yield value.flatMap(plainText).join(',');
    },
    writeParts: (value) => (isNumbers(value) ? [value.flatMap(plainText)] : []),
  };
}
