// Every formatter but `personName`, for the entry points to export.
export type {Formatter} from './editing/formatter.js';
export {allow, date, decimal, digits, pattern, time} from './editing/masks/formatters.js';
export type {
  DateOptions,
  DecimalOptions,
  PatternOptions,
  TimeOptions,
} from './editing/masks/formatters.js';
export {classicName, upperCase} from './names/simple-formatters.js';
