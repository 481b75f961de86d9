// What the ending of a file's name promises about its content.

/** The separator of each format that any one table can be exported in. */
export const EXPORT_SEPARATORS: ReadonlyMap<string, string> = new Map([
  ['csv', ','],
  ['tsv', '\t'],
]);

const SYNONYMS: ReadonlyMap<string, string> = new Map([
  ['tab', 'tsv'],
  ['text', 'txt'],
  ['vcard', 'vcf'],
]);

const KNOWN = new Set(
  [
    'csv tsv txt vcf xlsx xlsm xltx xltm ods ots',
    // Those that Nameify cannot write.
    'xls xlsb xlt xla xlam fods sxc numbers gnumeric dif slk dbf mdb accdb sqlite sqlite3 db sql',
    'parquet feather sav dta rds doc docx docm odt ott pages rtf pdf ppt pptx odp epub tex',
    'html htm xhtml xml json jsonl ndjson yaml yml toml ldif ldi bib ris ics ical vcs ged eml mbox',
    'zip gz tgz bz2 xz zst 7z rar tar png jpg jpeg gif svg',
  ].flatMap((line) => line.split(' ')),
);

/** The format that a path or a URI names by its extension, as its usual extension; if we know it. */
export function knownExtension(name: string): string | undefined {
  const written = /\.([a-z\d]+)$/i.exec(name)?.[1]?.toLowerCase() ?? '';
  const extension = SYNONYMS.get(written) ?? written;
  return KNOWN.has(extension) ? extension : undefined;
}
