const STRING_OR_REFERENCE = /"[^"]*"|\[((?:'[^']*'|[^\]'])*)\]/g;
const CORNER = /\$?((?:'[^']*')+|[^.:']*)\.([^.:]*)/g;
/** A cell of another file, or one that has been deleted. */
const NOT_HERE = /^(?:'[^']*')+#|#REF!/;

/** A range such as `$Members.A1:.B2`, as its sheets without their quotes and its area. */
export function splitRange(range: string): {sheets: string[]; area: string} {
  const corners = [...range.slice(0, 1000).matchAll(CORNER)];
  const sheets = corners.map(([, sheet]) => sheet!.replace(/^'|'$/g, '').replaceAll("''", "'"));
  return {sheets: sheets.filter(Boolean), area: corners.map(([, , cell]) => cell).join(':')};
}

/** Such a range in Excel's syntax. */
export function excelRange(range: string): string {
  if (NOT_HERE.test(range)) return '#REF!';
  const {sheets, area} = splitRange(range);
  return sheets.length > 0 ? `'${sheets.join(':').replaceAll("'", "''")}'!${area}` : area;
}

/** A formula with its references in Excel's syntax, which is enough to tell what it reads. */
export function excelFormula(formula: string): string {
  return formula
    .replace(/^(?:\w+:)?=?/, '')
    .replace(STRING_OR_REFERENCE, (all, range?: string) => (range ? excelRange(range) : all));
}
