// Text that could mean two things is refused.
import { describe } from 'vitest';
import { twoReadingsCases } from '../../fixtures/cases/doubts-and-causes.js';
import { misreadCases } from '../../fixtures/cases/typed-text.js';
import { testCases } from '../support/cases.js';

describe('text that would be misread is refused', () => testCases(misreadCases));
describe('text with a second reading is refused, and its neighbours are not', () =>
  testCases(twoReadingsCases));
