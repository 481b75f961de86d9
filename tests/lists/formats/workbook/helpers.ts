import {concat} from '../../../../src/lists/encoding/codec.js';
import {finish} from '../../../../src/lists/steps.js';
import {read, write} from '../../helpers.js';
import {unzip, zip} from './zip.js';

const TRANSITIONAL = {
  main: 'http://schemas.openxmlformats.org/spreadsheetml/2006/main',
  links: 'http://schemas.openxmlformats.org/officeDocument/2006/relationships',
};
export const STRICT = {
  main: 'http://purl.oclc.org/ooxml/spreadsheetml/main',
  links: 'http://purl.oclc.org/ooxml/officeDocument/relationships',
};
const PACKAGE = 'http://schemas.openxmlformats.org/package/2006';
const OFFICE_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';
export const [SHEET, STRINGS] = ['xl/worksheets/sheet1.xml', 'xl/sharedStrings.xml'];

export const escaped = (text) => text.replace(/[&<>"]/g, (c) => `&#${c.charCodeAt(0)};`);
export const inline = (text) => `<c t="inlineStr"><is><t>${text}</t></is></c>`;
export const shared = (index) => `<c t="s"><v>${index}</v></c>`;
export const formula = (text, result = 'old') =>
  `<c${typeof result === 'string' ? ' t="str"' : ''}><f>${escaped(text)}</f><v>${result}</v></c>`;
export const bold = (text) => `<r><rPr><b/></rPr><t>${text}</t></r>`;
export const plain = (text) => `<r><t>${text}</t></r>`;
const isXml = (text) => text.startsWith('<');

/** A row is XML, or a list of cells; a cell is XML, or text. Their addresses are left out. */
export const rows = (...list) =>
  list
    .map((row) =>
      Array.isArray(row)
        ? `<row>${row.map((c) => (isXml(c) ? c : inline(c))).join('')}</row>`
        : row,
    )
    .join('');

/** A sheet is its rows, or `{data, state, before, after, table}`. A string is text, or XML. */
export function xlsxFiles(
  sheets,
  {strings = [], workbook = '', styles = '', spaces = TRANSITIONAL} = {},
) {
  const root = (name, content, more = '') =>
    `<?xml version="1.0" encoding="UTF-8"?>\n<${name} xmlns="${spaces.main}" xmlns:r="${spaces.links}"${more}>${content}</${name}>`;
  const links = (list) =>
    `<Relationships xmlns="${PACKAGE}/relationships">${list
      .map(
        ([type, target], i) =>
          `<Relationship Id="r${i}" Type="${spaces.links}/${type}" Target="${target}"/>`,
      )
      .join('')}</Relationships>`;
  const files = {};
  const types = {
    'xl/workbook.xml': 'sheet.main',
    [STRINGS]: 'sharedStrings',
    'xl/styles.xml': 'styles',
  };
  const entries = Object.entries(sheets).map(([name, sheet], i) => {
    const {data = sheet, state = 'visible', before = '', after = '', table} = sheet;
    const path = `xl/worksheets/sheet${i + 1}.xml`;
    const tables = table ? '<tableParts count="1"><tablePart r:id="r0"/></tableParts>' : '';
    files[path] = root('worksheet', `${before}<sheetData>${data}</sheetData>${after}${tables}`);
    types[path] = 'worksheet';
    if (table) {
      const columns = table.columns.map(
        (column, j) => `<tableColumn id="${j + 1}" name="${column}"/>`,
      );
      const attributes = ` id="${i + 1}" displayName="${table.name}" ref="${table.ref}" totalsRowCount="${table.totals ?? 0}"`;
      files[`xl/worksheets/_rels/sheet${i + 1}.xml.rels`] = links([
        ['table', `../tables/table${i}.xml`],
      ]);
      files[`xl/tables/table${i}.xml`] = root(
        'table',
        `<tableColumns>${columns.join('')}</tableColumns>`,
        attributes,
      );
      types[`xl/tables/table${i}.xml`] = 'table';
    }
    return `<sheet name="${name}" sheetId="${i + 1}" state="${state}" r:id="r${i}"/>`;
  });
  const overrides = Object.entries(types).map(
    ([path, type]) => `<Override PartName="/${path}" ContentType="${OFFICE_TYPE}.${type}+xml"/>`,
  );
  const items = strings.map((text) => `<si>${isXml(text) ? text : `<t>${text}</t>`}</si>`);
  return {
    '[Content_Types].xml': `<Types xmlns="${PACKAGE}/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>${overrides.join('')}</Types>`,
    '_rels/.rels': links([['officeDocument', 'xl/workbook.xml']]),
    'xl/workbook.xml': root('workbook', `<sheets>${entries.join('')}</sheets>${workbook}`),
    'xl/_rels/workbook.xml.rels': links([
      ...entries.map((_, i) => ['worksheet', `worksheets/sheet${i + 1}.xml`]),
      ['sharedStrings', '/xl/sharedStrings.xml'],
      ['styles', 'styles.xml'],
    ]),
    ...files,
    [STRINGS]: root('sst', items.join(''), ` uniqueCount="${items.length}"`),
    'xl/styles.xml': root('styleSheet', styles),
  };
}

export const xlsx = (sheets, options) => zip(xlsxFiles(sheets, options), options);

/** `content` is text, or the XML of the paragraphs. */
export const odsCell = (content, attributes = '') =>
  `<table:table-cell office:value-type="string"${attributes}>${isXml(content) ? content : `<text:p>${content}</text:p>`}</table:table-cell>`;
export const odsFormula = (text, result = 'old') =>
  typeof result === 'string'
    ? odsCell(result, ` table:formula="of:=${escaped(text)}" office:string-value="${result}"`)
    : `<table:table-cell table:formula="of:=${escaped(text)}" office:value-type="float" office:value="${result}"><text:p>${result}</text:p></table:table-cell>`;
export const odsRow = (cells, attributes = '') =>
  `<table:table-row${attributes}>${cells.map((cell) => (isXml(cell) ? cell : odsCell(cell))).join('')}</table:table-row>`;
export const odsRows = (...list) =>
  list.map((row) => (Array.isArray(row) ? odsRow(row) : row)).join('');

/** A sheet called Hidden is hidden. */
export function odsFiles(sheets, after = '', before = '') {
  const type = 'application/vnd.oasis.opendocument.spreadsheet';
  const space = (name, version = '1.0') =>
    ` xmlns:${name}="urn:oasis:names:tc:opendocument:xmlns:${name}:${version}"`;
  const tables = Object.entries(sheets).map(
    ([name, data]) =>
      `<table:table table:name="${name}"${name === 'Hidden' ? ' table:style-name="off"' : ''}><table:table-column/>${data}</table:table>`,
  );
  const styles =
    '<style:style style:name="off" style:family="table"><style:table-properties table:display="false"/></style:style>';
  return {
    mimetype: type,
    'content.xml': `<?xml version="1.0"?><office:document-content${['office', 'table', 'text', 'style'].map((name) => space(name)).join('')}${space('of', '1.2')} office:version="1.2"><office:automatic-styles>${styles}</office:automatic-styles><office:body><office:spreadsheet>${before}${tables.join('')}${after}</office:spreadsheet></office:body></office:document-content>`,
    'META-INF/manifest.xml': `<manifest:manifest${space('manifest')} manifest:version="1.2"><manifest:file-entry manifest:full-path="/" manifest:media-type="${type}"/><manifest:file-entry manifest:full-path="content.xml" manifest:media-type="text/xml"/></manifest:manifest>`,
  };
}

/** What an ods file's manifest says of a member that has a password. */
export const encryptedEntry = (path) =>
  `<manifest:file-entry manifest:full-path="${path}" manifest:size="9">\n<manifest:encryption-data/></manifest:file-entry>`;

export const ods = (sheets, after, before) => zip(odsFiles(sheets, after, before));

/** The text of every filled cell, by its address. */
export function cellsOf(table) {
  const cells = {};
  for (let row = 0; row < table.rowCount; row++)
    for (let column = 0; column < table.cellCount(row); column++)
      if (table.cell(row, column) !== '')
        cells[table.address(row, column)] = table.cell(row, column);
  return cells;
}

/** The file with new texts, which are given by address, in the first eight columns. */
export function edited(bytes, texts, {onNote, ...options} = {}) {
  const table = read(bytes, {headerLine: 0, ...options});
  const replacement = (row, column) => texts[table.address(row, column)];
  return write(table, {columns: [0, 1, 2, 3, 4, 5, 6, 7], replacement, onNote});
}

/** The places of each note that such an edit gives, by its code. */
export function notesOn(bytes, texts) {
  const notes = {};
  edited(bytes, texts, {onNote: ({code, places}) => (notes[code] = places)});
  return notes;
}

/** The file with new columns in every section. `cellsFor` is given the text of a row's first cell. */
export function withColumns(bytes, newColumns, cellsFor, onNote) {
  const table = read(bytes);
  const sections = table.sections.map(() => ({columns: [], newColumns}));
  const newCells = (row) => cellsFor(table.cell(row, 0));
  return concat(finish(table.write({sections, replacement: () => undefined, newCells, onNote})));
}

/** What stands within the first or only element called `name` in a member. */
export const contentOf = (bytes, member, name) =>
  new RegExp(`<${name}(?: [^>]*)?>([^]*?)</${name}>`).exec(unzip(bytes)[member].text)[1];
