import {encode, problemOf, read} from '../helpers.js';

const REFUSED = {
  HTML: ['<!DOCTYPE html>\n<p>ann', '<!-- export -->\n<table><tr><td>ANN'],
  XML: ['<?xml version="1.0"?>\n<Workbook>', '<people n="1">\n <person>ANN HALL</person>'],
  RTF: ['{\\rtf1 ann}'],
  JSON: ['[\n {"name": "ann"}\n]', '{"a":"ANN"}\n{"a":"BO"}', '[\n  "ANN HALL",\n  "BO LEE"\n]'],
  iCalendar: ['BEGIN:VCALENDAR\r\nVERSION:2.0\r\n', '# saved\nBEGIN :VEVENT\nSUMMARY:ann'],
  LDIF: [
    'dn: cn=ANN HALL,mail=a@example.org\nobjectclass: top\ngivenName: ANN',
    '# extended LDIF\n#\nversion: 1\n\ndn:: Y249YQ==\ncn: a',
  ],
  GEDCOM: ['0 HEAD\r1 CHAR UTF-8\r0 @I1@ INDI\r1 NAME ANN /HALL/', '0 @I1@ INDI\n1 NAME a /b/'],
  BibTeX: [
    '@article{hall2020,\n  author = {HALL, ANN}\n}',
    'This file was made by a program.\n\n@Book{ a:1 ,\n author="ann"}',
    '% refs\n@string{ah = "ann hall"}',
  ],
  RIS: ['Provider: a library\n\nTY  - JOUR\nAU  - HALL, ANN\nER  - '],
  MEDLINE: ['PMID- 123\nFAU - HALL, ANN'],
  EndNote: ['%0 Journal Article\n%A HALL, ANN'],
  LaTeX: ['% list\n\\documentclass{article}\nann hall'],
  SQL: [
    "-- dump\nINSERT INTO people (name) VALUES ('ANN HALL');",
    'CREATE TABLE a (\n name text);',
  ],
  MIME: ['From: ann hall <a@example.org>\nMessage-ID: <1@example.org>\n\ndear bo,'],
  'INI/TOML': ['[owner]\nname=ann hall', '[[people]]\nname = "ann"', 'name = "ann"\nrole = "bo"'],
  YAML: [
    '%YAML 1.2\n---\n- ann',
    '- name: ANN HALL\n  email: a@example.org\n- name: BO LEE',
    '# club\n---\nmembers:\n  - ANN HALL\n  - BO LEE\n  - CY ROTH',
    'People:\n  - Name: ANN\n    Role: chair',
    'cff-version: 1.2.0\nauthors:\n  - family-names: HALL',
    'firstName: ANN\nlastName: HALL',
    '- {name: ann, age: 3}',
  ],
};

const LISTS = [
  '- ann hall\n- bo lee',
  '---\nann hall\nbo lee',
  'Members:\nann hall\nbo lee',
  'members:\nann hall\nbo lee\ncy roth',
  'Members:\n- ann hall\n- bo lee',
  'Chair: ann hall\nTreasurer: bo lee',
  'chair: ann hall\nbo lee\ncy roth',
  'To: ann hall <a@example.org>, bo lee <b@example.org>',
  '<a@example.org>\n<b@example.org>',
  '<none>\nann hall',
  '[Team A]\nann hall\nbo lee',
  '@ann (ann hall)\n@bo (bo lee)',
  '0 ann hall\n1 bo lee',
  'dn,cn\n"cn=ann,dc=org",ann hall',
  'version: 2\nann hall\nbo lee',
  'Name,Note\nann hall,name: x\nbo lee,id=3',
  'sep=;\nName;Role\nann hall;chair',
  'AU  - ann hall\nNZ  - bo lee',
];

describe('Other text formats', () => {
  for (const [format, texts] of Object.entries(REFUSED))
    it(`include ${format}, which is refused by name in any encoding`, () => {
      for (const text of texts)
        for (const file of [text, `\ufeff${text}`, encode(`\ufeff${text}`, 'UTF-16LE')])
          expect(problemOf(() => read(file)))
            .withContext(text)
            .toEqual({code: 'other-format', format});
    });

  it('are read as a list if the user names a separator', () => {
    expect(read('chair: ann\nclerk: bo', {separator: ''}).rowCount).toBe(2);
  });

  it('are not seen in lists that look a little like them', () => {
    for (const text of LISTS)
      expect(problemOf(() => read(text)))
        .withContext(text)
        .toBeUndefined();
  });
});
