export type {Formatter} from './editing/formatter.js';
export {explainName, formatName} from './names/format-name.js';
export {classicName, personName, upperCase} from './names/formatters.js';
export type {NameExplanation, NameOptions, NameWarning} from './names/text/types.js';
