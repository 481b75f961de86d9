import {answer} from '../../../src/lists/draft/answering.js';
import {setTexts} from '../../../src/lists/draft/changes.js';
import {writeDraft} from '../../../src/lists/draft/draft-output.js';
import {Draft} from '../../../src/lists/draft/draft.js';
import {concat} from '../../../src/lists/encoding/codec.js';
import {rowsToAnswer} from '../../../src/lists/questions/question.js';
import {RulesByLocale} from '../../../src/lists/review/rules-by-locale.js';
import {finish} from '../../../src/lists/steps.js';
import {decode, read} from '../helpers.js';

export const english = new RulesByLocale('en');
export const DOUBTS = 'First,Last\nIAN,MACDONALD\nann,macdonald\nTOM,MCBRIDE\n';

export const draftOf = (text) => finish(Draft.of(read(text), english));
export const saved = (draft) => decode(concat(finish(writeDraft(draft))));
export const open = (draft) => draft.findings.questions.open();
export const all = (draft) => draft.findings.questions.all();

/** Applies a change, or the steps that make one, and returns it. */
export function make(draft, steps) {
  const change = 'next' in steps ? finish(steps) : steps;
  finish(draft.apply(change, true));
  return change;
}

export const undo = (draft, change) => finish(draft.apply(change, false));

export const set = (draft, row, place, text) =>
  make(draft, setTexts(draft, row, new Map([[place, text]])));

export const choose = (draft, asked, choice, rows = rowsToAnswer(asked)) =>
  make(draft, answer(draft, [{asked, choice, rows}]));
