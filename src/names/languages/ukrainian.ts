import type {Language} from './language.js';

// Particles of foreign names, as Ukrainian transcribes them, and Turkic and Persian endings.
export const ukrainian: Language = {
  code: 'uk',
  particles: `
    фон, фон дер, ван, ван дер, ван ден, де, де ла, дель, да, дю, ді, ібн, аль-, ель-`,
  epithets: 'огли, кизи',
  hyphenSuffixes: 'молодший, старший, огли, заде, бей, бек, паша, хан',
  credentials: 'та ін.',
  joiners: 'і?, та?, й?, або',
  institutions: `
    Університет, Інститут, Академія, Товариство, Компанія, Міністерство, ТОВ, ПАТ, ПрАТ, ФОП`,
};
