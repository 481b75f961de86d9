// "Which part is the family name?": one question for each distinct name whose parts are a guess.
import type {NameParts} from '../../names/parts/types.js';
import {foldCase} from '../../names/text/fold-case.js';
import {type RowName, mapParts, sure} from '../split/row-name.js';
import type {Question} from './question.js';

export interface SplitQuestion extends Question {
  readonly kind: 'split';
  /** What each choice stands for. */
  readonly readings: readonly NameParts[];
}

const MOST_CHOICES = 6;
/** In a name with corrected capitals: `María del`. */
const ENDS_IN_PARTICLE = / \p{Ll}+$/u;

/** Without capitals, so that an answer outlasts a change of them. */
const choiceFor = ({title, given, family, suffix, nickname}: NameParts): string =>
  foldCase([title, given, family, suffix, nickname].join('\n'));

const keyFor = (name: RowName): string => `split:${choiceFor(name)}`;

/** Our guess, the other plausible readings, then each cut that is left, since the user may know better. */
function readingsOf(name: RowName): Map<string, NameParts> {
  const guess = mapParts(name);
  const words = `${name.given} ${name.family}`.trim().split(' ');
  // A couple may share its last word, but any other cut would make no sense.
  const cuts = words.slice(name.given === '' ? -1 : -MOST_CHOICES).map((_word, i) => ({
    ...guess,
    given: words.slice(0, -1 - i).join(' '),
    family: words.slice(-1 - i).join(' '),
  }));
  const readings = new Map<string, NameParts>();
  for (const parts of [
    guess,
    ...name.alternatives,
    ...cuts.filter(({given}) => !ENDS_IN_PARTICLE.test(given)),
  ])
    if (readings.size < MOST_CHOICES && !readings.has(choiceFor(parts)))
      readings.set(choiceFor(parts), parts);
  return readings;
}

export function splitQuestion(name: RowName): SplitQuestion | undefined {
  if (!name.doubtful) return undefined;
  const readings = readingsOf(name);
  return {
    kind: 'split',
    key: keyFor(name),
    choices: [...readings.keys()],
    readings: [...readings.values()],
  };
}

/** The name as the user has divided it, if one of a row's answers is about it. */
export function answeredName(name: RowName, answers: ReadonlyMap<string, string>): RowName {
  const choice = name.doubtful ? answers.get(keyFor(name)) : undefined;
  const parts = choice === undefined ? undefined : readingsOf(name).get(choice);
  return parts ? sure(parts) : name;
}
