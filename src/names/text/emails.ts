import {type Span, spansOf} from './spans.js';

const TOKEN = /[^\s<>(),;"]+/g;

const isEmail = (token: string): boolean =>
  token.indexOf('@') > 0 && token.lastIndexOf('.') > token.indexOf('@') + 1;

export const findEmails = (text: string): Span[] =>
  text.includes('@') ? spansOf(text, TOKEN, isEmail) : [];
