// Quotes, brackets and other spellings of separators.
import { wrappedCases } from '../../fixtures/cases/typed-text.js';
import { testCases } from '../support/cases.js';

testCases(wrappedCases);
