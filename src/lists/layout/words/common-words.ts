// Words that tell a column of people from one of places or firms when no header does. They come
// from general knowledge, and never decide how a name is spelled.
import {wordSet} from './words.js';

export const isGivenName = wordSet(`
  aaron abdul adam adrian agnes agnieszka ahmed ahmet aisha alan albert alberto alejandro alex
  alexander alexandra ali alice amanda amy ana anders andre andrea andreas andrew andrzej angela
  ann anna anne anthony antonio arthur ayşe barbara ben benjamin bernard betty bill björn bob brian
  bruno camille carl carla carlos carmen carol caroline catherine charles charlotte chloe chris
  christian christine christopher claire clara claudia daniel daniela dave david deborah dennis
  diana diego dirk dmitri donald edward elena elisabeth elizabeth ella emil emily emma emre eric
  erik erika eva eve ewa fatima fatma felix fernando fiona francesca francesco francisco françois
  frank franz fred gabriel gary georg george giovanni giulia giuseppe grace greta hannah hans harry
  hassan heinz helen helena helga henri henrik henry hiroshi hugo ian ibrahim ines ingrid irene
  isabel isabelle ivan jack jacob jacques james jan jana jane janet jason javier jean jennifer jens
  jessica jill jim jiří joan joanna joão joe johan johann johannes john jonas jonathan jorge josé
  josef joseph joshua juan judith julia julie jürgen karen karin karl katarzyna kate katherine kevin
  klaus lars laura lea lena leo leonardo linda lisa louis louise luca lucas lucia lucy ludwig luigi
  luis luisa lukas łukasz maciej manuel marc marco margaret maria marie mario mark marta martha martin
  mary matteo matthew max mehmet michael michel michelle miguel mike mohamed mohammed monica monika
  muhammad mustafa nancy natalia nicholas nicolas nicole niels nikos nina noah olga oliver olivia
  omar oscar pablo paolo patricia patrick paul paula paulo pavel pedro peter petr petra philip
  philippe pierre piet pieter piotr priya rachel rafael raj rebecca renée ricardo richard rita robert
  roberto roger rosa ruth ryan sabine sam samuel sandra sara sarah scott seán sebastian sergio simon
  siobhán sophie søren stefan stephen steve steven susan susanne sven teresa thomas tim timothy tom
  tomáš tomasz tony ursula victor vincent walter wei willem william wolfgang yuki yusuf zoe
  александр алексей андрей анна владимир дмитрий елена иван ирина мария михаил наталья ольга пётр
  сергей татьяна олександр олена γιώργος γιάννης δημήτρης ελένη κώστας μαρία νίκος`);

export const isFamilyName = wordSet(`
  adams allen almeida andersen anderson andersson baker bakker bauer becker beethoven berg bernard
  bianchi boer brien brown campbell chen clark connor costa davies davis demir díaz dijk doe dubois
  dupont durand edwards evans fernández ferrari ferreira fischer garcía gómez gonzález green hall
  hansen harris hernández hill hoffmann horváth jackson jansen janssen jensen johansson johnson
  jones jong kaya kelly khan kim king kowalski kumar larsen lee lewis li liu lópez martínez meyer
  miller moore moreau müller murphy nagy nguyen nielsen novák nowak oliveira patel pereira pérez
  petit roberts robinson rodríguez rossi russo sánchez santos sato schmidt schneider schulz silva
  singh smit smith sousa suzuki tanaka taylor thompson tran turner visser vries wagner walker wang
  weber white williams wilson wright yılmaz young zhang иванов иванова петров петрова смирнов`);

/** Words of addresses, institutions and the like. */
export const isPlaceWord = wordSet(`
  street st road rd avenue ave lane drive square boulevard straße weg platz rue calle via rua straat
  city town north south east west new san ltd limited inc llc plc corp corporation gmbh ag bv co
  company group bank university school hospital club sales marketing finance engineering support
  saint sainte são santo bad nova novo nueva nuevo grande alto alta baja bajo norte sur nord sud este
  oeste zona puerto piazza viale corso largo avenida praça plaza gare porte ulica fc sc nacional
  national nazionale municipal estadual federal escola escuela colegio école lycée scuola schule
  instituto istituto partido partito parti partei frente unión movimiento movimento comune provincia
  yes no true false active inactive male female member admin paid unpaid`);

const isPlaceName = wordSet(`
  amsterdam ankara athens barcelona berlin bern boston bristol brussels budapest chicago copenhagen
  cork dublin edinburgh geneva glasgow hamburg helsinki istanbul köln leeds lisboa lisbon liverpool
  london lyon madrid manchester milan milano moscow münchen munich oslo oxford paris porto prague
  praha roma rome rotterdam seattle stockholm sydney tokyo toronto utrecht vienna warsaw warszawa
  wien york zürich москва angeles australia austria belgium brazil canada china denmark deutschland
  england españa finland france germany india ireland italia italy japan mexico nederland
  netherlands norway poland portugal scotland spain sweden switzerland turkey uk usa
  atlanta auckland baltimore bangkok beijing belfast birmingham bologna bonn bordeaux brighton
  brisbane bremen bucharest cairo calgary cambridge cardiff denver detroit dortmund dresden dubai
  düsseldorf eindhoven exeter firenze frankfurt genova ghent gothenburg groningen hannover
  honolulu indianapolis jakarta johannesburg kraków kyiv kyoto leicester leipzig lille marseille
  melbourne memphis miami milwaukee minneapolis montreal mumbai nairobi nantes naples napoli
  nashville newcastle nottingham nürnberg osaka ottawa palermo philadelphia pittsburgh plymouth
  portland portsmouth reykjavik riga sacramento seoul sevilla shanghai sheffield singapore
  southampton strasbourg stuttgart tallinn torino toulouse vancouver venezia vilnius wrocław
  zagreb alabama alaska arizona arkansas california colorado connecticut delaware florida hawaii
  idaho illinois indiana iowa kansas kentucky louisiana maryland massachusetts michigan minnesota
  mississippi missouri nebraska nevada ohio oklahoma ontario oregon pennsylvania quebec tennessee
  texas utah vermont wisconsin wyoming bavaria bayern yorkshire`);

export const isPlaceOrFirm = (word: string): boolean => isPlaceWord(word) || isPlaceName(word);
