// Everyday words, which tell a thing, a place or a remark from a person. They come from general
// knowledge. Words that are common names too (Brown, Wood, Hall) are left out.
import {wordSet} from './words.js';

/** Words that make a phrase. None is a particle, or joins a couple. */
export const isPhraseWord = wordSet(`
  with without for from is was were been have has had not this that these those it its
  we our your they their all any some other also please thanks thank very about into
  by generated confidential reserved copyright rights filtered exported printed mit ohne
  für bei nicht ist sind bitte danke alle avec pour sans sous est merci voor zonder niet
  bedankt para gracias com senza`);

export const isThingWord = wordSet(`
  accessory accessories adapter album alarm annual app apple armchair assorted backpack bag ball
  banana basic basket battery beanie bed beer belt bench bicycle bike biscuit blanket blender
  board bolt book boot bottle bowl box bracelet bread brush bucket bulb bundle burger butter
  cabinet cable cake calendar camera candle canvas cap card carpet carrot case ceramic chair
  charger cheese chicken chocolate classic cleaner clock coat coffee collection computer cookie
  cotton cover cream cup curtain cushion deluxe desk digital dinner discount dish dock dress drill
  drink drive earbuds earrings edition electric envelope extra fee filter flour folder fork frame
  fridge fruit gadget gift glasses glove gloves grinder guitar hammer handbag hat hdmi headphones
  headset heater helmet holder hoodie hose hub ipad iphone jacket jar jeans juice kettle keyboard
  keychain kit knife ladder lamp laptop large leather led lemon linen logo lunch mat mattress
  medium milk mini mirror monitor monthly mouse mug napkin necklace notebook oil orange organic
  oven pack pad paint pants paper pasta pen pencil phone pie pillow pizza plastic plate plug polo
  portable poster pot powder premium printer pro product rack router rubber rug salad sample
  sandals sandwich sauce saucepan scarf scissors screen screw screwdriver sensor set shampoo shelf
  shirt shoe shoes shorts skirt sneakers soap sock socks sofa soup speaker spoon spray stainless
  standard stapler sticker stool subscription sugar sunglasses sweater switch table tablet tape
  tea tee tent ticket tire toaster tomato tool toothbrush towel toy tray trousers tshirt tube tv
  umbrella usb vacuum vase voucher wallet watch water webcam wheel widget wine wireless wooden
  wool wrench yoga yogurt zip account activity activities admin agenda analysis anonymous
  application approval assignment attendance backup balance beginner budget campaign category
  chapter class committee conference contract course customer dashboard data default delivery demo
  department design development document draft event exam example export feedback file final form
  general guest homework import installation internal introduction inventory invoice issue item
  launch lesson level license list login maintenance management meeting migration module network
  newsletter notes office onboarding online order overview package participants payment pending
  phase plan planning points policy possible presentation program project quarterly quiz refund
  registration release renewal report request research review room schedule section security
  server service session setup shipping software staff status student summary system task team
  template test testing training unknown update upgrade user version volunteer webinar website
  weekly workshop airport avenue bay beach borough boulevard canyon capital cathedral
  centre center central city county creek district falls fort garden gardens harbour
  harbor heights island islands library market mount mountain museum national northern ocean
  plaza port province region republic resort river road sea southern springs square stadium
  station terminal town township valley village western eastern upper lower upon
  shi bat bee beetle butterfly cactus cat common cow dog dolphin duck eagle
  elephant flower frog giraffe goat gorilla grass horse leopard lion lizard maple monkey
  moth mushroom oak orchid osprey owl panda parrot penguin pig pine rabbit shark sheep
  snake sparrow spider spotted squirrel tiger tree tulip turtle whale zebra apfel artikel becher
  brot buch flasche gutschein handy hemd hose jacke kabel kaffee käse kissen lampe milch möglich
  mögliche mitgliedsbeitrag punkte rucksack schrank schuhe stuhl tasche tasse tisch wasser
  werkzeug zubehör bouteille câble café chaise chaussures chemise fromage lait possibles produit
  sac savon fiets fles kaas koffie mogelijk punten schoenen stoel tafel bolsa botella camisa
  camiseta leche posibles producto puntos queso silla zapatos bottiglia caffè formaggio maglietta
  prodotto scarpe sedia tavolo`);

/** The label of a row that sums up others. */
export const isTotalWord = wordSet(`
  total totals subtotal grandtotal average summe gesamt gesamtsumme zwischensumme insgesamt
  gesamtergebnis durchschnitt totaux soustotal moyenne totaal subtotaal eindtotaal gemiddelde
  totale totales promedio totalt summa yhteensä razem suma celkem összesen toplam итого всего разом
  σύνολο 合計 合计 总计 小計 합계`);

/** How the second word of a species' Latin name ends, and few family names do. */
export const LATIN_EPITHET =
  /(?:ensis|oides|ifer[ae]|folia|flora|ii|ae|um|atus|osus|icus|inus|ata|osa|ica|alis|aris|ilis|ens|us|is)$/;
