// Made by build-aux/learn-columns.mjs: do not edit. docs/tables.md describes it.
// Fitted to tables and names from: European Literary Text Collection, COST Action CA16204, CC
// BY; Copyright (c) 2024 Keith Galli, MIT; Copyright 2017 Thomas Woehlke; data (c) Der
// Bundeswahlleiter, Apache-2.0; Contains information from the Chadwick Baseball Bureau Persons
// Register, ODC-By 1.0; Copyright 2019 R4DS-en Español (cienciadedatos), MIT; WALS Online (Dryer
// and Haspelmath, eds.), CC BY 4.0; Etalab; data from INSEE, Licence Ouverte; GeoNames, packaged
// by datasets/world-cities, CC BY 4.0; FiveThirtyEight, CC BY 4.0; football.csv contributors,
// CC0 1.0; Glottolog (Hammarström, Forkel, Haspelmath, Bank), CC BY 4.0; Infoculture,
// OpenGosduma, CC0 1.0; Copyright (c) 2016 Kelvin S. do Prado, MIT; martj42, CC0 1.0; Copyright
// (c) 2023 verkiezingen authors, MIT; Copyright (c) 2019 Nahuel Sotelo, MIT; onData; data from
// the Ministero dell’Interno, CC BY 4.0; Tate, CC0 1.0; Copyright (c) 2019 The Pudding, MIT;
// Copyright (c) 2023 Thomas Camminady, MIT; the @unitedstates project, CC0 1.0; Whitney Museum
// of American Art, CC0 1.0; football.db contributors (openfootball/players), Wikidata
// contributors (most as extracted by mySociety's EveryPolitician) and the @unitedstates project,
// CC0 1.0.

export const WEIGHTS = {
  always: -0.98,
  givenAlone: 3.81,
  familyAlone: 3.21,
  givenAndMore: 2.31,
  manyGivenAndMore: 0.9,
  initials: 2.9,
  letters: 3.91,
  severalWords: 1.5,
  wholeShapeExpected: 2.34,
  notNameShaped: -2.27,
  organisation: -2.87,
  place: -10.09,
  everydayWord: -9.55,
  slug: -3.36,
  sentenceCase: -4.36,
  code: -3.78,
  sharedWord: -5.55,
  category: -2.79,
  namePartHeader: 5,
  personNameHeader: 1.44,
  nameHeader: 0.77,
  clearOverFewValues: 3.25,
  personHeader: 0.12,
  otherHeader: -3.98,
  pairedHeader: 0.98,
  besideGivenNames: 5.32,
  besideFamilyNames: 4.47,
  madeOfTwoCells: 4.05,
  someNameBesidePerson: -8.04,
  nameAmongPeople: 0.37,
  nameAmongThings: -3.11,
  oneWordInWideTable: -1.74,
  plainList: 1.3,
  fewRows: 1.71,
};
