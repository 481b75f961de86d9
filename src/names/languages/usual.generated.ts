// Made by build-aux/learn-rates.mjs: do not edit. docs/doubts.md says how to read it.
// It holds words and figures, and no whole name. They were counted in these sources:
// - football.db contributors (openfootball/players), Wikidata contributors (most as extracted by
//   mySociety's EveryPolitician) and the @unitedstates project, CC0 1.0
// - Contains information from the Chadwick Baseball Bureau Persons Register, ODC-By 1.0
// - Carnegie Museum of Art, Pittsburgh, CC0 1.0
// - FiveThirtyEight (fivethirtyeight/data), CC BY 4.0
// - The Museum of Modern Art, New York, CC0 1.0
// - Princeton University Art Museum, CC BY 4.0
// - Tate, CC0 1.0
// - Whitney Museum of American Art, CC0 1.0

/** By language and place, the words that are clearly written otherwise than its table would. */
export const USUAL_CASINGS: Record<string, Record<'given' | 'family', string> | undefined> = {
  en: {
    given: `
Devonte JaJuan LaMonte LaVern LeGrand`,
    family: `
DeArmond DeBarr DeBellis DeBenedetti DeBerry DeBiasi DeBoer DeBruhl DeCamp DeCecco DeConcini DeCosta
DeDonatis DeFabbia DeFilippis DeFoor DeFrancesco DeGaetano DeGeorge DeGette DeGraaf DeGrazia DeGroat
DeHart DeJiulio DeLave DeLazzer DeLoach DeLozier DeLucia DeLuna DeMar DeMaria DeMars DeMartini
DeMartino DeMatteis DeMerit DeMichele DeMoisey DeMontreville DeMoss DeMott DeMuth DeNardis DeNeff
DeNoville DePaula DePerno DePriest DePrimo DeRamus DeRenzo DeRose DeSanti DeSanto DeShields DeSilva
DeSousa DeVaughan DeVormer DeVoss DeWeese DelBene DelRosario DiBernardo DiBlasi DiCesare DiFabio
DiGregorio DiLeo DiMeglio DiMuro DiNicola DiOrio DiPace DiPrima DuBose LaBarbera LaBella LaBlanc
LaBounty LaChapelle LaCorte LaFaive LaFitte LaFleur LaFontaine LaFrance LaGarde LaGrave LaGrow
LaLonde LaLonge LaLota LaMarche LaPorte LaPresta LaRoche LaRocque LaRose LaSala LaTourette LeClair
LeClaire LeCronier LeFlore LeGros LeJohn LeMaster LePage LeVier Lebron LoBiondo MacFarlane
ParkeHarrison VanBergen VanBommel VanRemmen VanWyck`,
  },
  und: {
    given: `
JaJuan LaRue LaVern LeGrand`,
    family: `
DeBerry DeCarlo DeFeo DeFrancesco DeGeorge DeGraaf DeGroot DeHart DeJesus DeLeon DeLoach DeLong
DeLucia DeMarco DeMartini DeRosa DeStefano DeYoung DiBenedetto DiGregorio DiPietro LaFleur LaFrance
LaLonde LaRocca LaRue LeClair Lebron`,
  },
};
