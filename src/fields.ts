export * from './formatters.js';
export {type FormatterHandle, attachFormatter} from './entry/attach-formatter.js';
export type {FormatterOptions} from './entry/handle.js';
