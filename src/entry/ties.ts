export {whileBlocked} from './signals.js';
