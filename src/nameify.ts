export * from './core.js';
export {type FormatterHandle, type FormatterOptions, attachFormatter} from './fields.js';
export {NameEntry} from './entry/widgets/name-entry.js';
