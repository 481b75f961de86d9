export * from './core.js';
export {attachFormatter} from './entry/attach-formatter.js';
export type {FormatterHandle, FormatterOptions} from './entry/attach-formatter.js';
export {NameEntry} from './entry/name-entry.js';
