import {createRules} from './rules.js';
import type {NameExplanation, NameOptions} from './types.js';

export function formatName(text: string, options?: NameOptions): string {
  return createRules(options).format(text);
}

export function explainName(text: string, options?: NameOptions): NameExplanation {
  const {name, alternatives, warnings} = createRules(options).explain(text);
  return {name, alternatives, warnings};
}
