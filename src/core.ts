export type {Formatter} from './editing/formatter.js';
export {digits, pattern} from './editing/masks/formatters.js';
export {explainName, formatName} from './names/format-name.js';
export {classicName, personName, upperCase} from './names/formatters.js';
export type {NameExplanation, NameOptions, NameWarning} from './names/text/types.js';
