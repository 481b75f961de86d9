// What column headers are called, from general knowledge of each language. `Meaning`, in
// header-words.ts, explains the labels. Several words are listed without their spaces. A word
// stands under one language only, and also matches its inflections and compounds.

export const HEADER_LANGUAGES: Readonly<Record<string, string>> = {
  en: `given: firstname givenname forename christianname fname preferredname
    middle: middlename middleinitial mname additionalname secondname othernames patronymic
    family: lastname surname familyname maidenname birthname lname matrilineal
    full: fullname displayname legalname fileas fileunder sortname formattedname completename knownas
    name: name nm nam first: first given nickname fst frst fn gn mid: middle mid mi last: last family lst ln sn
    affix: title salutation honorific prefix suffix generation postnominal particle infix
    own: your my billing shipping delivery mailing billto shipto soldto legal print printed real
    official married original preferred badge certificate link: of the s and or by for
    person: person people member contact customer client employee emp staff student pupil teacher
    author guest attendee participant speaker donor patient player owner manager recipient sender
    parent guardian child spouse partner father mother wife husband volunteer candidate cand holder
    applicant who coach passenger cardholder buyer purchaser payer tenant resident visitor kin lead
    registrant respondent subscriber supervisor instructor tutor doctor officer director presenter
    organizer organiser captain athlete runner rider driver artist nominee referee beneficiary
    borrower assignee reporter bride groom skipper mentor trustee witness winner loser landlord
    actor actress writer editor composer singer performer producer creator architect inventor
    founder ceo chair chairman president governor senator mayor minister politician legislator
    representative councillor deputy incumbent judge justice attorney lawyer leader laureate pilot
    astronaut scorer pitcher batter umpire jockey contestant chef victim defendant researcher
    professor advisor investigator physician nurse photographer translator illustrator collector
    createdby modifiedby submittedby approvedby assignedto directedby writtenby
    thing: street city town village state county region province district borough municipality
    constituency authority place location venue site area zone continent island river lake mountain
    park airport station stadium circuit company business firm organisation organization org agency
    institution employer department dept team club squad league party committee group class school
    college university bank brand product item lineitem project event course campaign category tag
    account screen domain file folder path field column table sheet app device server plan pet store
    shop building room deal opportunity line order invoice band song track album film movie show
    episode series book game boat ship vessel car horse dog cat breed plant drug hotel restaurant
    meeting topic task ticket service package vendor supplier merchant carrier stage label document
    image program programme session section module branch office tournament competition race sport
    award prize genre publisher variable indicator scientific common colour color currency
    detail: id no nr num number code key ref type kind status count total amount fee paid date time
    year month day since job position occupation note comment description url website address zip
    postcode postal username login hostname slug initials length score rank result source reason
    feedback message answer question method pronunciation phonetic yomi kana furigana timestamp
    duration birthplace hometown
    personal: email mail phone tel telephone mobile fax age born birth birthday dob gender sex role
    grade joined membership profession salary rsvp
    impersonal: sku upc ean gtin isbn barcode price stock quantity qty unit manufacturer variant
    latitude longitude lat lon lng geonameid population elevation capital genus species taxon
    habitat version ingredients calories iso
    nationality: nationality citizenship nat country: country countrycode nation
    language: language lang locale tongue`,
  de: `given: vorname rufname middle: zweitervorname zweitname weiterevornamen
    family: nachname familienname zuname geburtsname name: namen
    full: anzeigename angezeigtername speichernunter vollername vollständigername first: vor
    affix: titel anrede namenszusatz vorsatzwort namensvorsatz own: ihr dein link: des der und von
    person: inhaber empfänger käufer gast lehrer spieler trainer mitglied kontakt kunde mitarbeiter
    teilnehmer ansprechpartner schüler autor kandidat bewerber abgeordnete verfasser künstler vater
    mutter kindes leiter fahrer sieger redner regisseur bürgermeister
    thing: straße ort stadt wohnort geburtsort gemeinde kreis bezirk kanton bundesland firma firmen
    verein partei fraktion abteilung datei produkt artikel schule mannschaft gruppe
    detail: nummer datum jahr adresse anschrift plz benutzername betrag bemerkung beruf bezeichnung
    personal: alter geburtsdatum geburtstag geburtsjahr geschlecht telefon handy
    impersonal: preis artikelnummer einwohner bestand country: land ländercode landcode staat
    nationality: nationalität staatsangehörigkeit staatsbürgerschaft language: sprache muttersprache`,
  fr: `given: prénom middle: deuxièmeprénom family: nomdefamille nomdenaissance nomdusage patronyme
    full: nomaffiché nomàafficher nomcomplet name: nom affix: titre civilité particule own: votre
    link: du de la le l d et person: membre adhérent auteur élève étudiant stagiaire candidat élu
    député sénateur maire salarié joueur responsable enfant père mère titulaire suppléant réalisateur
    thing: rue ville commune département circonscription lieu société entreprise établissement école
    équipe parti liste fichier produit gare detail: numéro année montant libellé nomdutilisateur
    personal: téléphone courriel naissance sexe impersonal: prix insee nationality: nationalité
    country: pays language: langue`,
  es: `given: nombredepila primernombre middle: segundonombre family: apellido last: paterno materno
    full: nombreparamostrar nombrecompleto name: nombre own: su tu link: del y el
    affix: título tratamiento partícula sufijo person: socio miembro alumno estudiante empleado
    jugador diputado senador legislador alcalde concejal profesor docente titular padre madre ganador
    paciente thing: calle ciudad municipio provincia localidad comuna distrito departamento estado
    entidad empresa partido equipo escuela centro estación archivo detail: fecha año código tipo
    dirección cargo nombredeusuario personal: correo teléfono edad sexo nacimiento
    impersonal: precio población latitud longitud nationality: nacionalidad country: país
    language: idioma lengua`,
  ca: `family: cognom llinatge person: alumne regidor thing: comarca`,
  pt: `given: primeironome nomepróprio middle: nomedomeio family: sobrenome apelido últimonome
    full: nomedeexibição nomecompleto name: nome affix: sufixo own: seu link: do da e
    person: pessoa aluno funcionário servidor deputado vereador prefeito parlamentar jogador atleta
    pai mãe responsável thing: rua cidade bairro concelho freguesia uf escola órgão arquivo produto
    detail: data endereço sigla cd sg personal: cpf idade nascimento impersonal: preço ibge
    nationality: nacionalidade language: língua`,
  it: `middle: secondonome family: cogn full: nomevisualizzato nominativo name: nomi link: di della
    affix: titolo suffisso person: alunno dipendente deputato sindaco eletto giocatore
    thing: città comune luogo circoscrizione collegio azienda ente scuola squadra partito lista
    detail: indirizzo codice anno nomeutente personal: sesso nascita impersonal: prezzo istat
    nationality: nazionalità cittadinanza country: paese nazione`,
  ro: `given: prenume family: numedefamilie name: nume numele person: elev persoană primar link: și
    thing: oraș județ localitate country: țara language: limba`,
  nl: `given: voornaam voornamen roepnaam middle: tweedenaam family: achternaam familienaam
    full: weergavenaam volledigenaam name: naam own: uw je link: van het en
    affix: tussenvoegsel tussenv tv tsv voorvoegsel achtervoegsel aanhef
    person: lid leden deelnemer persoon kandidaat leerling klant speler medewerker ouder
    thing: straat plaats gemeente bedrijf partij lijst detail: adres gebruikersnaam
    personal: geboortedatum geslacht telefoon impersonal: prijs nationality: nationaliteit
    language: taal`,
  sv: `given: förnamn tilltalsnamn middle: mellannamn family: efternamn full: visningsnamn name: namn
    person: medlem ledamot deltagare spelare författare thing: stad gata kommun län företag
    personal: kön ålder nationality: nationalitet language: språk`,
  da: `given: fornavn middle: mellemnavn family: efternavn name: navn link: og language: sprog`,
  no: `middle: mellomnavn family: etternavn full: visningsnavn fulltnavn thing: fylke sted poststed`,
  is: `given: eiginnafn middle: millinafn family: eftirnafn kenninafn name: nafn`,
  fi: `given: etunimi etunimet kutsumanimi middle: toinennimi family: sukunimi name: nimi
    full: näyttönimi kokonimi person: jäsen henkilö ehdokas ehdokkaan pelaaja oppilas tekijä
    thing: kaupunki kunta kunnan puolue detail: osoite personal: sukupuoli country: maa language: kieli`,
  et: `given: eesnimi family: perekonnanimi perenimi person: isik thing: linn country: riik`,
  lv: `family: uzvārds name: vārds thing: pilsēta country: valsts`,
  lt: `family: pavardė name: vardas thing: miestas detail: pavadinimas country: šalis`,
  pl: `given: imię imiona middle: drugieimię family: nazwisko affix: tytuł link: i
    person: osoba członek kandydat poseł uczeń zawodnik pracownik thing: miasto ulica gmina powiat
    województwo miejscowość detail: nazwa personal: płeć wiek nationality: narodowość obywatelstwo
    country: kraj language: język`,
  cs: `given: křestníjméno family: příjmení name: jméno person: člen poslanec žák hráč link: a
    thing: město obec okres strana detail: název personal: věk nationality: národnost country: země
    language: jazyk`,
  sk: `given: krstnémeno family: priezvisko name: meno country: krajina`,
  sl: `family: priimek name: ime thing: občina naselje country: država`,
  hr: `family: prezime thing: grad općina mjesto detail: naziv`,
  hu: `given: keresztnév utónév family: vezetéknév családnév családinév full: teljesnév name: név neve
    person: jelölt képviselő tanuló szerző anyja thing: város település megye country: ország
    language: nyelv`,
  sq: `family: mbiemër mbiemri name: emër emri thing: qyteti`,
  el: `family: επώνυμο επίθετο middle: πατρώνυμο full: ονοματεπώνυμο name: όνομα thing: πόλη δήμος
    country: χώρα language: γλώσσα`,
  ru: `middle: отчество family: фамилия full: фио полноеимя отображаемоеимя name: имя link: и
    person: участник сотрудник клиент автор депутат кандидат ученик студент руководитель игрок
    thing: город улица регион область район компания организация партия файла
    detail: адрес дата номер название наименование должность имяпользователя
    personal: телефон пол рождения nationality: гражданство country: страна language: язык`,
  uk: `middle: побатькові family: прізвище full: піб name: імя thing: місто detail: назва
    nationality: громадянство country: країна language: мова`,
  be: `family: прозвішча`,
  sr: `family: презиме name: име thing: град`,
  kk: `middle: әкесініңаты family: тегі full: атыжөні name: аты`,
  tr: `family: soyad soyisim full: adsoyad adısoyadı name: ad adı isim ismi affix: unvan link: ve
    person: üye kişi öğrenci aday müşteri yazar oyuncu milletvekili baba
    thing: şehir il ilçe mahalle şirket okul takım dosya ürün detail: kullanıcıadı tarih
    personal: cinsiyet doğum nationality: uyruk country: ülke language: dil`,
  az: `middle: ataadı atasınınadı`,
  uz: `middle: otasiningismi sharifi family: familiya full: fish fio name: ism detail: sinf`,
  ka: `family: გვარი name: სახელი`,
  hy: `middle: հայրանուն family: ազգանուն name: անուն`,
  eu: `family: abizena name: izena`,
  ga: `family: sloinne name: ainm`,
  cy: `given: enwcyntaf family: cyfenw name: enw`,
  id: `given: namadepan middle: namatengah family: namabelakang namakeluarga full: namalengkap
    name: nama person: ayah ibu wali siswa mahasiswa peserta pegawai karyawan anggota calon guru
    thing: kota kabupaten kecamatan desa provinsi sekolah partai barang detail: alamat kode
    personal: kelamin lahir country: negara language: bahasa`,
  ms: `full: namapenuh person: pelajar murid ahli bapa thing: negeri`,
  tl: `family: apelyido name: pangalan`,
  vi: `middle: tênđệm last: họ full: họtên họvàtên name: tên person: họcsinh sinhviên nhânviên
    thing: tỉnh huyện thànhphố`,
  sw: `given: jinalakwanza family: jinalaukoo jinalamwisho full: jinakamili name: jina majina`,
  zh: `given: 名字 middle: 中間名 中间名 family: 姓 姓氏 full: 姓名 全名 顯示名稱 显示名称 name: 名
    person: 作者 学生 學生 联系人 聯絡人 候選人 thing: 公司 城市 学校 detail: 地址 名称 名稱 用户名
    personal: 电话 性别 性別 nationality: 国籍 country: 国 国家 language: 语言`,
  ja: `family: 苗字 full: 氏名 名前 お名前 表示名 person: 選手 著者 担当者 thing: 会社 商品 駅
    detail: 住所 personal: 電話番号 language: 言語`,
  ko: `family: 성 full: 성명 name: 이름 thing: 회사 detail: 주소 nationality: 국적 country: 국가
    language: 언어`,
  ar: `given: الاسمالأول family: اسمالعائلة اللقب full: الاسمالكامل name: الاسم اسم`,
  fa: `family: نامخانوادگی name: نام`,
  he: `given: שםפרטי family: שםמשפחה full: שםמלא name: שם`,
  hi: `family: उपनाम name: नाम`,
  th: `family: นามสกุล name: ชื่อ`,
};
