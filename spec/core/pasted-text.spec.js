import { pastedCases } from '../../fixtures/cases/pasted.js';
import { testCases } from '../support/cases.js';

testCases(pastedCases);
