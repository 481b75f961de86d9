export * from './formatters.js';
export {explainName, formatName} from './names/format-name.js';
export {personName} from './names/formatters.js';
export {parseName} from './names/parse-name.js';
export type {NameParts, ParseOptions, ParsedName} from './names/parse-name.js';
export type {NameExplanation, NameOptions, NameWarning} from './names/text/types.js';
