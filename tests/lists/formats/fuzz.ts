import fc from 'fast-check';
import {problemOf, read, write} from '../helpers.js';

export const check = (property, numRuns = 200) =>
  fc.assert(property, {seed: 1, numRuns, includeErrorInReport: true});

/** Text made of the pieces that are hardest to write. */
export const textOf = (pieces) =>
  fc.array(fc.constantFrom(...pieces), {maxLength: 8}).map((list) => list.join(''));

/** `text` with a few stretches cut out, and `pieces` put in. */
export const mutationsOf = (text, pieces) =>
  fc
    .array(fc.tuple(fc.nat(1000), fc.nat(12), fc.constantFrom('', ...pieces)), {
      minLength: 1,
      maxLength: 3,
    })
    .map((edits) =>
      edits.reduce((mutant, [place, length, piece]) => {
        const at = Math.floor((place / 1000) * mutant.length);
        return mutant.slice(0, at) + piece + mutant.slice(at + length);
      }, text),
    );

/** Any file is refused with a problem, or else is saved unchanged as it was, and can be changed. */
export function survives(bytes) {
  let table;
  if (problemOf(() => (table = read(bytes)))) return false;
  if (String(write(table)) !== String(bytes)) throw new Error('It is not saved as it was.');
  const replacement = (row, column) =>
    table.faultOf(row, column) ? undefined : `${table.cell(row, column).toUpperCase()}x`;
  let written;
  if (problemOf(() => (written = write(table, {replacement})))) return true;
  const again = read(written, {encoding: table.reading.encoding?.codec.name});
  if (again.rowCount !== table.rowCount) throw new Error('It has other rows than before.');
  return true;
}
