import { describe } from 'vitest';
import { adviceCases, misreadCases, wrappedCases } from '../../fixtures/cases/reading.js';
import { testCases } from '../support/cases.js';

describe('text that would be misread is refused', () => testCases(misreadCases));
describe('quotes, brackets and other spellings of separators', () => testCases(wrappedCases));
describe('advice', () => testCases(adviceCases));
