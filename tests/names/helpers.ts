import fc from 'fast-check';
import {formatName} from '../../src/core.js';
import {lower, namesOf, upper} from './examples.js';

/** Expects each text to be formatted as the name that it maps to, and that name to stay. */
export function gives(locale, pairs) {
  for (const [text, name] of Object.entries(pairs)) {
    expect(formatName(text, {locale})).withContext(`${locale}: ${text}`).toBe(name);
    if (text !== name) expect(formatName(name, {locale})).withContext(locale).toBe(name);
  }
}

/** Expects each name of a table, as in examples.ts, to come back from lower case and capitals. */
export function restores(table) {
  for (const {locale, name} of namesOf(table))
    gives(locale, {[lower(name, locale)]: name, [upper(name, locale)]: name});
}

export function keeps(table) {
  for (const {locale, name} of namesOf(table)) gives(locale, {[name]: name});
}

/** Expects a property to hold for seeded random arguments. */
export function holds(...args) {
  const details = fc.check(fc.property(...args), {seed: 20261220, numRuns: 1500});
  expect(fc.defaultReportMessage(details)).toBeUndefined();
}
