// What column headers are called, from general knowledge of each language. A header of several
// words is listed without its spaces.
import {wordSet} from './words.js';

export const isGivenHeader = wordSet(`
  firstname firstnames givenname givennames forename forenames christianname
  fname nickname preferredname vorname vornamen rufname prénom prénoms voornaam voornamen roepnaam
  nombredepila primernombre primeironome nomepróprio förnamn fornavn etunimi eesnimi
  imię imiona křestníjméno krstnémeno keresztnév utónév prenume
  namadepan 名 名字 이름 الاسمالأول שםפרטי`);

export const isMiddleHeader = wordSet(`
  middle middlename middlenames middleinitial mi mname additionalname additionalnames secondname
  patronymic zweitervorname zweitname weiterevornamen deuxièmeprénom tweedenaam segundonombre
  nomedomeio secondonome mellannamn mellomnavn mellemnavn drugieimię отчество побатькові`);

/** Columns of small words, which count only if their values bear that out. */
export const isAffixHeader = wordSet(`
  title titles salutation honorific prefix nameprefix honorificprefix suffix namesuffix
  honorificsuffix generation postnominal postnominals particle infix surnameprefix titel anrede
  namenszusatz vorsatzwort namensvorsatz titre civilité particule suffixe tussenvoegsel
  tussenvoegsels tussenv tv tsv voorvoegsel voorvoegsels achtervoegsel aanhef título tratamiento
  partícula sufijo sufixo titolo suffisso tytuł titul unvan`);

export const isFamilyHeader = wordSet(`
  lastname lastnames surname surnames familyname maidenname birthname lname nachname familienname
  zuname geburtsname nomdefamille nomdenaissance nomdusage achternaam familienaam
  apellido apellidos cognom cognoms sobrenome apelido apelidos últimonome cognome efternamn
  etternavn efternavn sukunimi perekonnanimi nazwisko příjmení priezvisko vezetéknév családnév
  prezime priimek pavardė uzvārds numedefamilie soyad soyadı soyisim επώνυμο επίθετο фамилия
  прізвище презиме sloinne namabelakang họ 姓 姓氏 苗字 성 اسمالعائلة שםמשפחה นามสกุล`);

export const isFullHeader = wordSet(`
  fullname displayname legalname fileas fileunder sortname formattedname anzeigename
  angezeigtername speichernunter nomaffiché nomàafficher weergavenaam nombreparamostrar
  nomevisualizzato nomedeexibição visningsnamn visningsnavn näyttönimi
  completename vollername vollständigername nomcomplet volledigenaam
  nombrecompleto nomecompleto nominativo adsoyad adısoyadı ονοματεπώνυμο фио піб họtên họvàtên
  namalengkap 姓名 氏名 名前 お名前 성명 الاسمالكامل שםמלא`);

/** Plain "name", which means whichever part the other columns do not hold. */
export const isNameWord = wordSet(`
  name names namen nom noms naam nombre nombres nome nomi nomes namn navn nafn nimi jméno meno név
  nume ime име имя імя όνομα vardas vārds ad adı isim ainm enw nama tên jina الاسم اسم نام שם नाम ชื่อ`);

/** People, whose column may hold names, or their numbers or addresses. */
export const isPersonWord = wordSet(`
  person people member contact customer client employee staff student pupil teacher author guest
  attendee participant speaker donor patient player owner manager recipient sender parent guardian
  child spouse partner father mother volunteer candidate applicant holder who coach passenger
  cardholder buyer purchaser payer tenant resident visitor registrant respondent subscriber
  supervisor instructor tutor doctor officer director presenter organizer organiser captain
  athlete runner rider driver artist nominee referee beneficiary borrower assignee reporter sponsor
  bride groom skipper mentor trustee witness winner landlord kin lead
  inhaber kontoinhaber empfänger käufer gast lehrer spieler trainer
  mitglied mitglieder kontakt kunde mitarbeiter teilnehmer ansprechpartner schüler autor personne
  membre adhérent auteur élève lid leden deelnemer contactpersoon persona socio miembro cliente
  alumno contacto pessoa aluno membro medlem jäsen osoba członek üye kişi участник сотрудник клиент`);

/** Things that have names but are not people, and other common headers. */
export const isOtherHeader = wordSet(`
  id no nr num number code key ref type kind status count total amount price fee paid date time year
  age born birthday dob joined since gender sex title salutation role job position note notes
  comment comments description email mail phone tel telephone mobile fax url website address street
  city town village state county region province country zip postcode postal place location venue
  company business organisation organization org employer department dept team club group class
  school university bank brand product item project event course campaign category tag account user
  username login screen host hostname domain file filename folder path field column table sheet
  app device server plan pet store shop building room language initials length score
  deal opportunity lineitem line order invoice sku quantity qty unit band song album film movie
  book game boat ship vessel
  car horse dog cat species genus plant drug hotel restaurant station
  meeting topic subject task ticket service package vendor supplier merchant carrier stage label
  document image program programme session section module branch office site area district
  feedback message answer question reason method pronunciation phonetic yomi kana furigana timestamp
  duration latitude longitude population nationality citizenship scientific common
  nummer datum alter anrede titel telefon adresse anschrift straße ort stadt wohnort plz land firma
  firmenname verein abteilung benutzer benutzername datei dateiname produkt betrag bemerkung
  numéro téléphone courriel rue ville pays société entreprise utilisateur fichier produit montant
  adres straat plaats woonplaats bedrijf bedrijfsnaam gebruikersnaam bestand fecha correo teléfono
  dirección calle ciudad país empresa usuario archivo producto data endereço rua cidade arquivo
  indirizzo città paese azienda utente stad gata företag by osoite kaupunki miasto ulica město obec
  város şehir il şirket firma kullanıcı dosya город адрес улица телефон дата компания организация
  файла пользователя місто πόλη 住所 会社名 電話番号 地址 公司 城市 电话 주소 회사`);

/** Words of a title above a list. */
export const isTitleWord = wordSet(`
  list report roster register export names members membership guests attendees participants students
  contacts staff liste namensliste mitglieder mitgliederliste teilnehmer teilnehmerliste gästeliste
  membres adhérents lijst ledenlijst deelnemers lista listado socios miembros elenco iscritti
  membros medlemmer medlemmar seznam listesi список`);

/** Words before "name" that make it a person's: "Billing Name", "Your name". */
export const isPersonalOwner = wordSet(`
  your my billing shipping delivery mailing bill ship sold to legal print printed real official
  married original preferred badge certificate ihr dein votre uw je su tu seu`);

/** Headers that stand beside a column of people, and seldom beside one of things. */
export const isPersonalHeader = wordSet(`
  email mail phone telephone mobile age born birth birthday dob gender sex salutation role grade
  joined membership nationality profession salary rsvp geburtsdatum geburtstag geschlecht telefon
  handy courriel téléphone naissance sexe geboortedatum geslacht telefoon correo teléfono edad`);

/** The reverse. */
export const isThingHeader = wordSet(`
  sku upc ean gtin isbn barcode price stock quantity qty unit brand manufacturer variant latitude
  longitude lat lon lng geonameid population elevation capital genus species taxon habitat version
  ingredients calories preis artikelnummer einwohner bestand prix prijs precio prezzo`);

export const isNationalityHeader = wordSet(`
  nationality citizenship nat nationalität staatsangehörigkeit staatsbürgerschaft nationalité
  nationaliteit nacionalidad nacionalidade nazionalità cittadinanza nationalitet narodowość
  obywatelstwo národnost uyruk гражданство громадянство 国籍 국적`);

export const isCountryHeader = wordSet(`
  country countrycode nation land ländercode landcode staat pays país paese nazione maa kraj země
  krajina ország țara ülke χώρα страна країна negara 国 国家 국가`);

export const isLanguageHeader = wordSet(`
  language lang locale tongue sprache muttersprache langue taal idioma lengua língua lingua språk
  sprog kieli język jazyk nyelv limba dil γλώσσα язык мова bahasa 言語 语言 언어`);
