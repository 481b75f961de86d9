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
  always: -1.05,
  notNameShaped: -2.33,
  organisation: -2.95,
  place: -9.96,
  everydayWord: -9.86,
  code: -3.95,
  slug: -3.14,
  sentenceCase: -4.71,
  givenAlone: 3.69,
  familyAlone: 3.62,
  givenAndMore: 2.21,
  initials: 3.23,
  severalWords: 1.57,
  sharedWord: -5.53,
  repeats: -0.41,
  letters: 3.92,
  wholeShapeExpected: 2.12,
  manyWholeNames: 1.09,
  namePartHeader: 4.71,
  personNameHeader: 1.44,
  nameHeader: 0.79,
  clearOverFewValues: 3.01,
  personHeader: 0.14,
  otherHeader: -3.97,
  pairedHeader: 0.78,
  besideGivenNames: 6.4,
  besideFamilyNames: 3.6,
  madeOfTwoCells: 3.37,
  someNameBesidePerson: -8.1,
  nameAmongPeople: 0.37,
  nameAmongThings: -3.12,
  oneWordInWideTable: -2.38,
  plainList: 1.23,
  fewRows: 1.98,
};
