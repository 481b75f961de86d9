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
  always: -0.93,
  givenAlone: 3.83,
  familyAlone: 3.18,
  givenAndMore: 2.27,
  manyGivenAndMore: 0.72,
  initials: 2.53,
  letters: 4.29,
  severalWords: 1.63,
  wholeShapeExpected: 2.17,
  notNameShaped: -2.23,
  organisation: -3.14,
  place: -10.15,
  everydayWord: -9.22,
  slug: -3.24,
  sentenceCase: -4.38,
  code: -3.98,
  sharedWord: -4.63,
  category: -2.37,
  namePartHeader: 4.87,
  personNameHeader: 1.41,
  nameHeader: 0.73,
  clearOverFewValues: 3.34,
  personHeader: 0.1,
  otherHeader: -3.96,
  pairedHeader: 0.96,
  besideGivenNames: 6.5,
  besideFamilyNames: 4.16,
  madeOfTwoCells: 3.82,
  someNameBesidePerson: -8.14,
  nameAmongPeople: 0.38,
  nameAmongThings: -3.09,
  oneWordInWideTable: -2.03,
  plainList: 1.24,
  fewRows: 1.8,
};
