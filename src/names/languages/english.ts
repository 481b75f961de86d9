import type {Language} from './language.js';
import {DUTCH_AMERICAN} from './origins.js';

// English names come from everywhere, so the general particles apply. The words with an inner
// capital are mostly North American forms of Italian, French and Dutch names.
export const english: Language = {
  code: 'en',
  mixedOrigins: true,
  exceptions: [{particles: 'Van', before: DUTCH_AMERICAN}],
  innerCapitals: `
    DeAndre, DeAngelo, DeMarcus, DeShawn, DeSean, DeJuan, DeVante, DeVonte, DaMarcus, DaQuan,
    JaMarcus, LaMarcus, LaToya, LaTonya, LaTanya, LaKeisha, LaShawn, LaVerne, LaDonna, LeBron,
    LeVar, RuPaul, DeForest, DeWitt, DeWine, DeVos, DeVries, DeYoung, DeJong, DeGroot, DeHaven,
    DeKalb, DeLong, DeMille, DeMint, DeGeneres, DeRozan, DeWolf, DeBakey, DeLorean, DeAngelis,
    DeBartolo, DeCarlo, DeFazio, DeFeo, DeFranco, DeJesus, DeLauro, DeLeo, DeLeon, DeLillo,
    DeLuca, DeLuise, DeMaio, DeMarco, DeMatteo, DePalma, DePaul, DeRosa, DeSalvo, DeSantis,
    DeSimone, DeStefano, DeVito, DiAngelo, DiBenedetto, DiCamillo, DiCaprio, DiCarlo, DiFranco,
    DiGiacomo, DiGiovanni, DiLorenzo, DiMaggio, DiMarco, DiMartino, DiMatteo, DiNapoli, DiNardo,
    DiPaolo, DiPietro, DiSalvo, DiStefano, DiVincenzo, DuBois, DuVernay, LaBelle, LaBeouf,
    LaFollette, LaGuardia, LaHood, LaMotta, LaPaglia, LaPierre, LaRocca, LaRosa, LaRouche,
    LaRue, LaRussa, LaSalle, LeBlanc, LeMay, LeMond, LeWitt, LoCascio, LuPone`,
};
