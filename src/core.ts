export type {Formatter} from './editing/formatter.js';
