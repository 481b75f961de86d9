import {setOf} from '../languages/language.js';

/** About one person in a hundred has each of these, where it is at home. The list is model-written. */
export const COMMON_NAMES = setOf(`
  smith, johnson, williams, brown, jones, miller, davis, wilson, taylor, anderson, murphy, kelly,
  garcia, rodriguez, martinez, hernandez, lopez, gonzalez, perez, sanchez, fernandez, gomez, silva,
  santos, oliveira, souza, pereira, muller, schmidt, schneider, meyer, martin, rossi, jong, jansen,
  hansen, jensen, nielsen, andersson, johansson, nowak, kowalski, novak, nagy, ivanov, yilmaz, kaya,
  wang, li, zhang, liu, chen, yang, kim, lee, park, choi, nguyen, tran, sato, suzuki, singh, kumar,
  patel, khan, ali, ahmed, mohammed, muhammad, mohamed,
  john, james, robert, michael, william, david, thomas, peter, paul, daniel, mary, maria, anna,
  jose, juan, luis, carlos, antonio, jean, marie, jan, hans`);
