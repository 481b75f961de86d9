const STRING_OR_REFERENCE = /"[^"]*"|\[((?:'[^']*'|[^\]'])*)\]/g;
const CORNER = /\$?((?:'[^']*')+|[^.:']*)\.([^.:]*)/g;

/** A range such as `$Members.A1:.B2`, in Excel's syntax. */
export function excelRange(range: string): string {
  const corners = [...range.slice(0, 1000).matchAll(CORNER)];
  const sheets = corners.map(([, sheet]) => sheet!.replace(/^'|'$/g, '')).filter(Boolean);
  const area = corners.map(([, , cell]) => cell).join(':');
  return sheets.length > 0 ? `'${sheets.join(':')}'!${area}` : area;
}

/** A formula with its references in Excel's syntax, which is enough to tell what it reads. */
export function excelFormula(formula: string): string {
  return formula
    .replace(/^(?:\w+:)?=?/, '')
    .replace(STRING_OR_REFERENCE, (all, range?: string) => (range ? excelRange(range) : all));
}
