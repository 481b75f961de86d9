/** Drops and adds characters: `12345` gives `1234 5`. */
export const groupsOfFour = (typed) => typed.replace(/\D/g, '').replace(/(\d{4})(?=\d)/g, '$1 ');

/** Adds characters that move as digits come: `1234` gives `1,234`. */
export const thousands = (typed) => typed.replace(/\D/g, '').replace(/\B(?=(\d{3})+$)/g, ',');

/** Holds a trailing space back. */
export const trimmed = (typed) => typed.trim().replace(/ +/g, ' ');
