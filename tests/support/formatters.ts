/** Drops and adds characters: `12345` gives `1234 5`. */
export const groupsOfFour = (typed) => typed.replace(/\D/g, '').replace(/(\d{4})(?=\d)/g, '$1 ');

/** Adds characters that move as digits come: `1234` gives `1,234`. */
export const thousands = (typed) => typed.replace(/\D/g, '').replace(/\B(?=(\d{3})+$)/g, ',');

/** Holds a trailing space back. */
export const trimmed = (typed) => typed.trim().replace(/ +/g, ' ');

/** Adds separators, and cuts what is too long: `251220` gives `25/12/20`. */
export const date = (typed) =>
  typed
    .replace(/\D/g, '')
    .slice(0, 8)
    .replace(/(?<=^\d\d|^\d{4})(?=\d)/g, '/');

/** Adds digits like those typed: `98` gives `+91 98`. */
export const indianPhone = (typed) => typed.replace(/\D/g, '').replace(/^(?=\d)/, '+91 ');
