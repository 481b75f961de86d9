export {NameRow} from './entry/widgets/name-row.js';
