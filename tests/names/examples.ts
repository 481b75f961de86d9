/** Correctly written names, by locale, that the rules restore from lower case and from capitals. */
export const RESTORED = {
  und: `Ludwig van Beethoven; Vincent van Gogh; Leonardo da Vinci; Charles de Gaulle; Robert De Niro;
    José Ortega y Gasset; Jeanne d'Arc; Bashar al-Assad; Al-Farabi; Zia-ul-Haq; Ban Ki-moon;
    Nguyen Van An; Le Van Thanh; Kim Do Hyun; Wout Van Aert; Lorenzo de' Medici; Ram Das Sharma;
    Piero della Francesca; Pieter Bruegel the Elder; Jóannes á Mýri; Fiame Mata'afa; Ja'far Ali;
    ʻIolani Kaʻahumanu;  Ijeoma Okoro; Barış Kadıoğlu; Рихард фон Вайцзеккер; Levon Ter Petrosyan;
    𐐔𐐯𐑅𐐨𐑉𐐯𐐻; ნინო ბერიძე; 山田 太郎; محمد علي; דוד לוי`,
  en: `John Doe; Ludwig van Beethoven; Van Tran; Van Morrison; Dick Van Dyke; Anna E. Berg;
    Macie McBride-O'Dwyer; Paul Adler IV; Henry VIII; Louis XI; Chen Xi; Jet Li; TJ Miller; AJ Cook;
    J.R.R. Tolkien; JRR Tolkien; Andrew Ng; Dr. Jane Smith; Mrs Smith; Martin Luther King, Jr.;
    Jane Smith, PhD; Jane Smith MD; Md Rahman; Ian MacDonald; Mackenzie Smith; Maciej Machado;
    Ella Fitzgerald; Leonardo DiCaprio; LaToya DeLuca; Mary Ann E Smith; Al Gore; Ben Stiller;
    Earl "Buddy" Carter; Dwayne "The Rock" Johnson; Robert 'Bob' Smith; Anna Berg (née Smith);
    Beethoven, Ludwig van; van Beethoven, Ludwig; Smith, Van Allen; Van Jones, Jr.; Tran, Thi Van;
    Brian D'Arcy; Yo-Yo Ma; Le'Veon Bell; Vii Tamm;
    Ann De Soto; Alex Da Corte; Willem de Kooning; Charles de Gaulle; Ana da Silva; Gino Maccari;
    Mary-Jane Lee; Amy Lee Chan-Wong; Sipho Mchunu; John Smith 3rd; Rebecca St. James;
    Mark Van Deventer; Robin van Persie; Lana Del Rey; Benicio del Toro; Ja'Marr Chase; Ja'far Ali;
    JoAnn DeBoer`,
  af: 'Jan van der Merwe; Faf du Plessis; Chad le Clos',
  ar: 'Salem Al-Dawsari; Salah al-Din; Omar El Sayed; Mohammed bin Rashid',
  az: 'İlham Heydər oğlu Əliyev',
  ca: "Carles Puig i Ferrer; Gal·la Marcel·lí; Eugeni d'Ors",
  cs: 'Karel ze Žerotína; Jan Novák ml.; Jan Vlk; Vlk Jan',
  cy: 'Dafydd ap Gwilym',
  de: `Ursula von der Leyen; Karl-Theodor von und zu Guttenberg; Ludwig van Beethoven;
    Hermann zur Mühlen; Anna Müller geb. Schmidt`,
  el: 'Νίκος Παπάς; Οδυσσέας Σ. Ελύτης; Παΐσιος Κώστας-Λάμπρος; Ότο φον Μπίσμαρκ',
  es: `Miguel de Cervantes; Juan de la Cruz; María de los Ángeles Ruiz; Ramón y Cajal;
    Juan Carlos I de España; Ángel Di María; Juan E. Pérez`,
  fi: 'Jussi Halla-aho; Matti Ala-Aho; Juha-Pekka af Ursin',
  fr: `Jean de La Fontaine; Valéry Giscard d'Estaing; Marine Le Pen; Joachim du Bellay; Arthur Fils;
    Alexandre Dumas fils; Jean-de-Dieu N'Diaye; Hervé de Charette; Maurice Leblanc`,
  ga: 'Seán Ó hAnnracháin; Máire Ní Bhriain; Liam Mac an tSaoir; Gráinne de Búrca; Dubhghlas de hÍde',
  it: `Marco De Luca; Luigi Di Maio; Gabriele D'Annunzio; Leonardo da Vinci; Lorenzo Da Ponte;
    Isabella d'Este; Marcello Dell'Utri; Andrea del Sarto`,
  ja: 'Minamoto no Yoritomo; Shin-ichi Tanaka',
  ko: 'Kim Jong-un; Lee Da Eun; Ji-sung Park',
  ms: 'Ahmad bin Ismail; Siti binti Omar; Ravi a/l Kumar',
  nl: `IJsbrand de Wit; Jan van der Berg; Gerard 't Hooft; Jacobus van 't Hoff; Sophie in 't Veld;
    Anna Smit-van Dijk; Van der Berg; Berg, Jan van der; Piet van IJzendoorn; Jan v.d. Berg`,
  'nl-BE': 'Kevin De Bruyne; Jurgen Van den Broeck',
  pl: 'Maciej Macierewicz; Jan Kowalski vel Nowak',
  pt: 'João dos Santos e Silva; Ana E. Silva; Maria do Ó Henriques',
  ru: "Шарль де Голль; Анна Петрова-Водкина; Шинейд О'Коннор; Гейдар Алирза оглы",
  sv: 'Hilma af Klint; Louis De Geer',
  tr: 'Işıl Kadıoğlu; İbrahim Yiğit; Ali İ. Irmak; Mehmet II; Nâzım Îlhan; William Smith',
  uk: "В'ячеслав Лук'яненко; Мар'яна Д'яченко",
  uz: "O'tkir G'ulomov",
  vi: 'Nguyễn Văn An; Pham Van Dong; Tran Thi Vi',
  zh: 'Tsai Ing-wen; Wang Da Wei; Xi Jinping',
};

/** Correct names that the rules would write otherwise, and so must keep. */
export const KEPT = {
  en: `Ian Macdonald; Anthony Van Dyck; Ludwig Van Beethoven; Marco de Luca; Ki-moon Ban;
    JeVaughn Watson; MaryAnn FitzGerald; Neil deGrasse Tyson; Cetshwayo kaMpande; AB de Villiers;
    MS Dhoni; APJ Abdul Kalam; JR Smith; van Gogh; Moses ben Maimon; Tony d'Arcy; Ja'Marr Chase;
    Yannick M'bone; Prayut Chan-o-cha; Rose ffoulkes; Thomas à Kempis; Jane Smith OBE; JoJo Siwa;
    Ali Al-Hassan; Amy Deluca; MacKenzie Smith; Seán Ó hAnnracháin; Juana Inés De La Cruz`,
  cs: 'Karel starší ze Žerotína',
  de: 'Lucas Cranach d. J.',
  ja: 'Naomasa Ii',
  zh: 'CY Leung; Lin Wen-jyh',
  el: 'Κιμ Γιονγκ-ουν',
  it: 'Giovanni di Paolo; Vinci, Leonardo Da; Luca, Marco de',
  ko: 'Son Heung-Min',
  ru: 'Брюс МакФи; Кен МакДональд',
};

/** Each name of such a table, with its locale. */
export const namesOf = (table) =>
  Object.entries(table).flatMap(([locale, list]) =>
    list.split(';').map((name) => ({locale, name: name.trim()})),
  );

const turkic = (locale) => (locale === 'tr' || locale === 'az' ? locale : 'en');
export const lower = (name, locale) => name.toLocaleLowerCase(turkic(locale)).normalize();
// Georgian has capitals, but nobody's name is typed in them.
export const upper = (name, locale) =>
  /\p{Script=Georgian}/u.test(name) ? name : name.toLocaleUpperCase(turkic(locale)).normalize();
