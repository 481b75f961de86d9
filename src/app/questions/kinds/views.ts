import {type Asked, type QuestionKind, givenAnswers} from '../../../lists/questions/question.js';
import {columnView} from './column-view.js';
import {conventionView} from './convention-view.js';
import {duplicateView} from './duplicate-view.js';
import type {KindView} from './kind-view.js';
import {spellingView} from './spelling-view.js';
import {splitView} from './split-view.js';

const VIEWS: Partial<Record<QuestionKind, KindView>> = {
  column: columnView,
  convention: conventionView,
  spelling: spellingView,
  split: splitView,
  duplicate: duplicateView,
};

export const kindView = ({question}: Asked): KindView => VIEWS[question.kind]!;

/** As many as there are number keys. */
export const MAX_CHOICES = 9;

/** The choices to offer: the question's own, and then any spelling that the user has typed for it. */
export function choicesOf(asked: Asked): string[] {
  const typed = kindView(asked).takesSpelling ? givenAnswers(asked) : [];
  return [...new Set([...asked.question.choices, ...typed])].slice(0, MAX_CHOICES);
}

export const askedOfPerson = (asked: Asked, row: number): Asked =>
  kindView(asked).askedOf?.(asked, row) ?? asked;
