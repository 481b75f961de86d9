// Everyday words, which tell a thing, a place or a remark from a person. They come from general
// knowledge. Those that many people bear as names (Bush, Mason) are left out.
import {once} from '../../../names/text/once.js';
import {WordFilter} from '../../../names/text/word-filter.js';
import {wordSet} from './words.js';

/** Words that make a phrase. None is a particle, or joins a couple. */
const PHRASE_WORDS = `
  with without for from is was were been have has had not this that these those it its
  we our your they their all any some other also please thanks thank very about into
  by generated confidential reserved copyright rights filtered exported printed mit ohne
  für bei nicht ist sind bitte danke alle avec pour sans sous est merci voor zonder niet
  bedankt para gracias com senza`;

const THING_WORDS = `
  able accessories accessory account action active activities activity adapter admin advanced
  adventure advice after again against agenda agent air aircraft airport alarm album algebra alpha
  always american analysis ancient animal annual anonymous another apfel app apple application
  approval area armchair army article artikel asset assignment assistant assorted athletic attack
  attendance audio auto automatic autumn available avenue award away back backpack backup bad bag
  balance banana bank base basket bat bath bathroom battery bay beach beanie beauty becher bed bee
  beer beetle before beginner being belt bench beta better bicycle big bike biology birthday biscuit
  blanket blender blue board body bolsa bolt bonus book boot borough botella bottiglia bottle
  boulevard bouteille bowl box bracelet bread breakfast broken brot brush buch bucket budget bug
  build building bulb bundle business butter butterfly cabinet cable cactus caffè café cake calendar
  call camera camisa camiseta campaign candle canvas canyon cap capital car card cargo carpet carrot
  casual cat category catering cathedral cause cell center central centre ceramic chain chair chaise
  challenge change channel chapter charger chart chat chaussures cheap check cheese chemise
  chemistry chicken children chocolate choir cinema city class classic clean cleaner clear client
  climate clock clothing cloud club coat code coffee coin cold collection color colour comedy
  commercial committee common community compact company complete computer concert conference
  connector construction content contract control cookie cooking core corner cost country county
  course cover cow craft crazy cream credit creek crime culture cup current curtain cushion custom
  customer cycle câble daily dance dark dashboard data date dead death deep default delivery delta
  deluxe demo department deposit design desk development device diesel diet digital dinner direct
  disc discount dish district dock document dog dolphin double down draft dragon drama dream dress
  drill drink drive dry duck eagle earbuds earrings earth eastern economics economy edge edition
  education electric elephant elite empire end energy engine engineering entry envelope environment
  equipment error essential europe european evening event every evil exam example exchange exercise
  expert export express extra eye face factory falls family fantasy farm fashion fast feature fee
  feedback festival fiction fiets fight file film filter final finance fire first fitness five fix
  flasche flat fles flight floor flour flower fly folder food football force fork form formaggio
  fort foundation four frame free fresh fridge friends frog fromage front frozen fruit fuel full fun
  fund furniture future gadget galaxy game garage garden gardens gas gear generic geography giant
  gift giraffe glasses global glove gloves goal goat gorilla government graphic grass great grinder
  ground group growth guest guide guitar gutschein gym hair half handbag handy happy harbor harbour
  hardware hat hdmi headphones headset health heart heater heavy heights helmet help hemd hidden
  high history home homework hoodie horse hose hospital hot hotel hour human ice idea image import
  indoor industrial industry information installation insurance internal international internet
  introduction inventory invoice ipad iphone iron island islands issue item jacke jacket jar jeans
  journey juice kaas kabel kaffee kettle keyboard keychain kids kissen kitchen knife koffie käse lab
  ladder lait lamp lampe language laptop large last launch layer league learning leather leche led
  left legal lemon leopard lesson level library license life lifetime light line linear linen lion liquid
  list live lizard local login logo lost lower lunch luxury machine magic maglietta mail main
  maintenance making management manual map maple market material mathematics matrix mattress meal
  media medical medium meeting member membership memory metal method micro middle migration milch
  military milk mind mini mirror mission mitgliedsbeitrag mix mobile model modern module mogelijk
  money monitor monkey monthly morning moth mother motion motor mount mountain mouse movie mug multi
  museum mushroom music mystery möglich mögliche napkin national natural nature navy necklace
  network new news newsletter next night nine normal northern notebook notes number oak object ocean
  office official oil old onboarding one online open opera operation option orange orchid order
  organic original osprey outdoor outside oven over overview owl owner pack package pad paid paint
  panda pants paper paradise parrot part participants party pass passion pasta patch path payment
  pen pencil pending penguin people perfect performance personal pet phase phone photo physics
  picture pie piece pig pillow pine pink pizza place plan planet planning plastic plate platform
  play player plaza plug plus pocket point points police policy popular port portable posibles
  position possible possibles poster pot powder practice premium presentation press pretty primary
  print printer private pro process prodotto product production producto produit professional
  profile program project promo property protection province public pulp punkte punten puntos pure
  purple quality quarterly queso quiet quiz race rack radio rail railway rain rainbow range rapid
  rate reading ready record recovery refund region regional registration regular release remote
  renewal rental repair report republic request research reserve resort resource response retail
  return revenge review right rising risk river road role roll room round route router rovers rubber
  rucksack rug rule run running sac safe safety salad sale salt sample sandals sandwich sauce
  saucepan savon scale scarf scarpe schedule schoenen schrank schuhe science scissors score screen
  screw screwdriver sea search season second secondary secret section security sedia select sensor
  series server service session set setup shadow shampoo shape share shark sheep shelf ship shipping
  shirt shoe shoes shop shorts show side sign signal silent silla simple single site six size skin
  skirt sleep snake sneakers soap sock socks sofa soft software solar solid solution sound soup
  source southern space sparrow speaker special spider spoon sport sports spotted spray spring
  springs square squirrel stadium staff stage stainless stand standard stapler star start state
  station status sticker stoel stool storage store story strategy stream student studio study stuhl
  style subscription sugar summary sunglasses super supply support surface survey sweater switch
  system table tablet tafel talk tape target tasche task tasse tavolo tax tea team tech technical
  technology tee template tennis tent terminal test testing theatre theory thing third three ticket
  tiger time tire tisch toaster today tomato tool toothbrush top touch tour towel town township toy
  track trade traffic trail train training transfer transport travel tray tree trial trip triple
  trousers truck trust tshirt tube tulip turtle tv two type ultimate ultra umbrella unassigned under
  union unit united universal universe university unknown update upgrade upon upper usb use user
  utility vacuum valley value vase vehicle version video view village vintage virtual vision visit
  voice volume volunteer voucher walk wallet wanderers war wars wash wasser watch water wave weather
  web webcam webinar website wedding week weekend weekly weight welcome werkzeug western whale wheel
  wide widget wind window wine wireless women wooden wool work works workshop world wrench year
  yellow yoga yogurt youth zapatos zebra zero zip zone zubehör`;

/** The label of a row that sums up others. */
const TOTAL_WORDS = `
  total totals subtotal grandtotal average summe gesamt gesamtsumme zwischensumme insgesamt
  gesamtergebnis durchschnitt totaux soustotal moyenne totaal subtotaal eindtotaal gemiddelde
  totale totales promedio totalt summa yhteensä razem suma celkem összesen toplam итого всего разом
  σύνολο 合計 合计 总计 小計 합계`;

export const isPhraseWord = wordSet(PHRASE_WORDS);
export const isThingWord = wordSet(THING_WORDS);
export const isTotalWord = wordSet(TOTAL_WORDS);

const filter = once(() => new WordFilter(`${PHRASE_WORDS} ${THING_WORDS} ${TOTAL_WORDS} the`));

/** False if no word of a text in an alphabet with case is any of those, or `the`. It is quick. */
export const mayHaveListedWord = (text: string): boolean => filter().mayHaveAnyOf(text);
