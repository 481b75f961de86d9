// Spreadsheets also take the full-width forms, and skip what cannot be seen.
const FORMULA = /^[\s\p{Cc}\p{Cf}]*[=+\-@＝＋－＠]/u;

export const startsFormula = (text: string): boolean => FORMULA.test(text);
