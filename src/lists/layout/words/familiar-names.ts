// Made by build-aux/learn-familiar-names.mjs: the commonest first and last words of the public
// names that docs/name-rules.md credits. They tell people from things, and never decide a spelling.

export const FIRST_WORDS = `
  aaron aase abbas abd abdallah abde abdel abdelhamid abdelkader abdelrahman abdiel abdou abdoul
  abdoulaye abdul abdulaziz abdulgani abdulhak abdulkadir abdulkerim abdulla abdullah abdurrahim
  abdurrahman abe abel abelardo abidin abou aboubacar abraham abu achille achraf adalberto adam
  adama adan adel adem adi adil adilson admir adnan adolf adolfo adolph adonis adri adria adrian
  adriana adriano adriel adrien afonso agah age agnes agneta agnieszka agon agoston agustin ahmad
  ahmed ahmet ahn aida aidan aiden aimar aime aimen airton aissa aitor akif akihiro akio akira
  akos akram aksel akın alaa alaattin alaettin alain alan alassane alban albert alberto albin
  albrecht alcides aldair alden aldo ale alec aleix alejandro aleks aleksa aleksandar aleksander
  aleksandr aleksandra aleksei aleksey alen alena ales alessandra alessandro alessio alev alex
  alexander alexandr alexandra alexandre alexandros alexandru alexei alexi alexis alf alfie alfons
  alfonso alfred alfredo ali alice alicia alicja alim alin alina aline aliou alison alistair allan
  allen allie alma alois aloisio alojzy alonso alonzo aloys alpaslan alper alperen alphonse altan
  alton alv alva alvaro alvin alwin aly amado amadou amanda amar amauri amaury ambroise ambrose
  amedee americo amilcar amin amine amir amira ammar amos amund amy ana anas anass anastasios
  anatolie ander anders anderson andi andoni andras andre andrea andreas andrei andrej andrejs
  andres andrew andrey andries andrija andriy andro andrzej andy ane anel anette anfernee ang ange
  angel angela angelica angelika angelo angelos angus anibal anis anita anke ann anna anne anneli
  annelie anneliese annemarie annette anni annick annie annika anouar ansgar anssi antal ante
  anthea anthony antje antoine anton antoni antonin antonino antonio antonis antony antti anu
  anwar anyelo anıl apostolos arch archie arda are argenis ari arian ariel arif arild aris
  aristides aritz arja arjen arkadiusz arlen armand armando armin arnaldo arnau arnaud arne arnie
  arno arnold arnt aron arpad arquimedes arsen arsene arslan art artem arthur artie arto arttu
  artur arturo artyom arve arvid asa asbjørn ase ashley ashton asier aske aslak aslan aslaug
  asmund assane astri astrid astrit asım ata atakan atalay athanasios atila atilla atsushi attila
  atıf aubrey aud audrey augie august auguste augustin augusto augustus aurel aurelien aurelio
  austin avery avni awang axel ayaz aydın ayhan aykut ayman aymen ayoub ayrton ayse aziz azzedine
  azər babacar babe badr baha bahadır bahattin bahri bailey bakary baki balazs balint baptiste
  baran barbara barbel barbro bard barna barnabas barney barrett barry bart bartol bartosz
  bartłomiej barıs bas bashkim basil basilio bastian batuhan bayram beata beate beatrice beatrix
  beatriz beau bedri behcet behic bekir bela ben bence bendeguz bendik benedetto benedict benedikt
  bengt benito benjamin benji bennett bennie benno benny benoit bent bente berat berit berk berkan
  berkay berke bernard bernardo bernd bernhard bernie bernt bert bertalan bertel berto bertram
  bertrand besim besir beth beto bettina betty biagio bienvenido bijan bilal bilel bill billie
  billy birger birgit bjarke bjarne bjorn bjørg bjørn bladimir blaine blair blaise blake blanca
  blas bob bobby bodil bodo bogdan bogumił bogusław bohdan bohuslav bojan bolesław boomer borghild
  boris borja borna borys bosco botond boubacar boy boyd bozena bozidar brad braden bradford
  bradley brady brahim braian brais bram branco branden brandon branimir branislav branko braulio
  braxton brayan brayden brede brenda brendan brendon brennan brent bret brett brian brice
  brigitte britt brock brody bronislaw bronisław brooks bror bruce bruno bryan bryant bryce bryson
  bubba buck bucky bud buddy bui bulent burak burhan burhanuddin burkhard burt burton buster butch
  buzz byron børre bəxtiyar cabo cade caden cafer cahit caio cal cale caleb callum calvin cam
  cameron camil camilla camille camillo camilo can candido caner cao capitao carel carey carina
  carl carla carles carlo carlos carlton carmelo carmen carmine carol carola carole caroline
  carolyn carroll carson carsten carter cary casey casper cassio catalin catharina catherine
  cavansir cavit cecil cecile cecilia cecilio cedric celal celia celio celso cem cemal cemil
  cengiz cenk cesar cesare cetin cevat cevdet ceyhun cezary cezmi cha chad chaim chan chance
  chandler chang chantal chao charles charley charlie charlotte charly chase chauncey che cheick
  cheikh chen cheng cherif chester chet chi chia chiara chick chico chief chien chih chin ching
  chip cho choe choi chong chris christ christa christel christer christian christiane christina
  christine christoffer christoph christophe christopher christos christy chu chua chuck chun
  chung cian ciaran cihan cindy cingiz ciro claes clair claire clara clare clarence clark clarke
  claud claude claudia claudio claudiu claus clay clayton clem clemens clement clemente cleo cliff
  clifford clifton clint clinton clive clyde cody colby cole coleman colette colin collin collins
  colt colton con conner connie connor conor conrad conrado constantin cooper corentin corey
  corina corinne cornel cornelia cornelis cornelius coronel corrado cory cosimo coskun cotton
  courtney craig cris crispin cristhian cristian cristiano cristina cristobal cristopher cruz
  csaba curro curt curtis cyd cyril czesław daan dae dag dagfinn dagmar dagoberto daichi daiki
  daisuke dakota dale daley dalibor dallas dalton damian damiano damien damir damjan damon dan
  dana dane dani daniel daniela daniele danielle daniil danijel danil danila danilo danny dante
  danuta dany danyil danylo daouda darian dariel darijo darin dario darius dariusz darko darlin
  darling darnell darrel darrell darren darrin darryl darwin daryl daury dave davi david davide
  davis davor davy dawid dawson deacon dean deandre deborah declan dee deivi deivis dejan del
  delano delbert delegada delegado delia dell delvin demetrio demetrius demian demir denes deni
  denis denise deniz dennis denny denton denver denys denzel derek derick deron derrick dervis
  desiderio desiree desmond detlef devan devin devon dewayne dewey dexter diana diane dick didier
  diego dieter dietmar dietrich dilan dillon dimitri dimitrios dimitris dino diogenes diogo dion
  dionisio dirk djamel djibril djordje dmitri dmitriy dmitry dmytro doc dodo dogan dogukan dolores
  dom domagoj domenico domingo domingos dominic dominick dominik dominique don donald donat
  donatella donato dong donna donnie donny donovan dora dorian dorin doris dorota dorothea
  dorothee dorothy dory doug douglas doutor doyle dragan dragos drake drew dries driss duane
  dudley duje duke dulce duncan duong dursun dusan dustin dusty dutch dwayne dwight dylan eamon
  eanna earl earle earnest eberhard ebrima eckhard eddie eddy eden eder edgar edgardo edi edibe
  edin edinson edip edison edith edmilson edmond edmund edna edoardo edouard edson edu eduard
  eduardo edvard edvin edward edwin eero eetu efe efecan efrain efren egil egon egor egzon eigil
  eiji einar eirik eirin eivind ekin ekrem elaine elbert eldar eldon eleazar elena elfriede eli
  elia elian elias elie eliecer eliezer eligio elijah elin elio elis elisabeth eliseu elizabeth
  elke ellen elliot elliott ellis elmar elmer eloy elsa else elton elvin elvira elvis elwood
  elzbieta emanuel emanuele emeka emerson emery emi emil emile emilia emiliano emilio emily emin
  emir emirhan emma emmanuel emmett emmy emory emre emrecan emrullah ender endre eneko enes engin
  enis enmanuel ennio enock enric enrico enrique ensar enver enzo erasmo eray erdal erdem erdogan
  eren erhan erhard eric erich erick erik erika erin erkan erkki erland erlend erling ernest
  ernesto ernie erno ernst erol eros ersin ertugrul ervin erwin eryk esat eskil esko espen esref
  esteban esther ethan ethem etienne ettore euclides eugen eugene eugenio eugeniusz eusebio eva
  evan evandro evelyn even everett evert evgeniy ewa ewald eyup ezechiel ezequiel ezio ezra fabian
  fabiano fabien fabijan fabio fabrice fabricio fabrizio facundo fahd fahrettin fahri faik faouzi
  fares farid faris farouk faruk fatih fatima fatimah fatin fatma fatos faustino fausto fay fazıl
  fede federica federico fedor fehmi fei feliciano felipe felix feng ferdi ferdinand ferhat
  feridun ferit fermin fernand fernanda fernando ferran fethi fevzi feyzi fidel fikret fikri
  filiberto filip filipe filippo finn fiona firas flamur flavia flavio flemming fletcher flora
  florence florencio florent florentin florentino florian florin floris floyd fode fong ford
  forrest foster fotis fouad fran frances francesc francesca francesco francis francisco
  franciszek franck franco francois francoise frane frank frankie franklin franklyn franko frano
  frans frantisek franz franziska fraser fred freddie freddy frederic frederick frederico frederik
  fredrik fredy freeman friedhelm friedrich fritz fuad fuat fulvio fumio furkan fəzail gabe gabi
  gabor gabri gabriel gabriela gabriele gael gaetan gaetano gage gail gaizka gale galina galip
  gareth garland garret garrett garry gary gaspar gaston gautier gavin gearoid geir gelson genaro
  gene general genevieve gennaro geno geoff geoffrey georg george georges georgi georgii georgios
  georgiy ger gerald geraldo gerard gerardo gerd gerda gergely gergo gerhard german gernot gero
  gerold geronimo gerrit gerry gerson gert gertrud ghazi gheorghe giacomo gian giancarlo
  gianfranco gianluca gianluigi gianmarco gianni giannis gideon gijs gil gilbert gilberto gilles
  gilson gino gio gioacchino giorgi giorgio giorgos giovani giovanna giovanni gisela gisele giulia
  giulio giuseppe gjermund glen glenn gloria godfrey godfried gokhan goncalo gonzalo goran gordie
  gordon gorka gorkem gottfried grace grady graham grant grayson grazyna greg gregg gregoire
  gregor gregorio gregory grete grethe griffin grigore grigorii gro grover grzegorz guadalupe
  gudmund gudrun guglielmo guido guilherme guillaume guille guillem guillermo gunes gunilla gunn
  gunnar gunter gunther gunvald gunvor guo guram gus gustaf gustav gustave gustavo guttorm guus
  guy gyorgy habib hacı hadi hafız hai haitam haji hajime hakan hakim hakkı hakon hal haldis halil
  halimah halina halis halit hallvard haluk halvor hamdi hamidou hamilton hamit hampus hamza
  hamzah han hana hani hank hanna hannah hannes hanns hannu hans hansjorg hap harald haris harlan
  harley harold harri harris harrison harry hartmut haruki harun haruto harvey hasan hasegawa
  hasim hasip hassan havard hayato haydar hayden hayrettin hayri hayrullah hazım heath hector hee
  heidemarie heidi heike heikki hein heine heinie heinrich heinz heitor helder helen helena helene
  helga helge heli helio helma helmut helmuth henderson hendrick hendrik hendry henk henning henri
  henrik henrique henry henryk heorhiy herb herbert herculano heribert heriberto herm herman
  hermann hermano hernan herve hicham hidayet hideaki hideki hideo hikaru hikmet hilario hilde
  hildegard hillevi hilmi hilton hiram hiroaki hirokazu hiroki hiromi hiroshi hiroyuki hitoshi
  hoang holger homer homero hong horace horacio horst hossein hou houssem howard howie hoy hoyt
  hrvoje hsiao hsieh hsu huang hub hubert hubertus hudson hugh hugo hulusi humberto hung hunter
  husamettin huseyin husnu husrev hussein huynh hwang hyun iago iain ian ibrahim ibrahima ichiro
  ida idris idrissa ignacio ignacy ignazio igor ihor ihsan ike iker ilan ilario ilham ilhami ilhan
  ilias ilir ilkka illya ilse ilya ilyas ilyes imam iman imanol immanuel imran inacio inaki inga
  inge ingeborg inger ingo ingrid ingvald ingvar ingvild inigo ion ione ionut iqbal ira iran irena
  irene ireneusz irfan irina iris irma irv irvin irving irwin isa isaac isabel isabelle isac
  isaiah isaias isak isamu isao ishak isiah isidor isidro islam ismael ismail ismet israel issa
  issam istvan iurie iurii iva ivan ivana ivane ivar iver ivica ivo ivor iwan iwona izabela izzet
  jaakko jaana jaap jace jacek jachym jacinto jack jackie jackson jacky jacob jacobo jacopo
  jacqueline jacques jaden jadwiga jae jaime jair jairo jake jakob jakov jakub jalen jamaal jamal
  james jamie jamil jan jana janaina jane janet jang jani janice janina janine janis janne jannes
  jannick jannik jannis janos janusz jared jari jarod jaromir jaroslav jaroslava jarosław jarrett
  jarrod jasen jasmin jason jasper jaume javi javier jay jayden jaylen jayson jean jeanette
  jeanine jeanne jed jedrzej jeferson jeff jefferson jeffery jeffrey jeffry jeison jelle jennie
  jennifer jenny jens jeong jeppe jerald jere jeremiah jeremie jeremy jermaine jeroen jerome
  jeronimo jerry jerson jerzy jesper jess jesse jessica jessie jessy jesus jhoan jhon jhonatan
  jhonny jia jill jim jimmie jimmy jin jindrich jiri jirina jiro jitka joachim joackim joakim joan
  joanna joao joaquim joaquin job jochen jody joe joel joelle joey johan johann johanna johanne
  johannes johari john johnathan johnnie johnny jolanta jon jonah jonas jonatan jonathan jong joni
  jonny joong joost jordan jordi jordy jores jorg jorge jorgen joris jorn jorrit jorunn jos jose
  josef josep joseph josephine josh joshua josiah josias josimar josip jostein josue jouko jovan
  joy joyce jozef jozo jozsef juan jud jude judit judith judy juha juhani jukka julen jules julia
  julian juliana julie julien julio julius juliusz juma jun jung junichi junior junji juraj jurgen
  juri jurica jussi just justin justino justo jutta jyrki jørgen jørn kaan kaare kacper kade kader
  kadir kadri kai kaio kais kaito kaj kaleb kalevi kalle kamil kamran kane kang kare karel karen
  kari karim karin karina karl karlheinz karlo karol karolina karstein karsten kasey kasper kasım
  katarina katarzyna kate katerina katharina katherine kathleen kathrin kathy katia katie katja
  katrin katsuhiko katsumi katsuya kauko kay kayne kays kazimierz kazuhiko kazuhiro kazuki
  kazumasa kazuo kazuya kazım keegan keenan kees keiji keiko keisuke keita keith kellen kelly
  kelvin kemal kemalettin ken kenan kendall kengo kenichi kenji kenjiro kennedy kenneth kenny kent
  kenta kentaro kento kenzo ker kerem kerim kermit kerry kerstin ketil kevin khalid kian kid
  kieran kike kiki kiko kilian killian kim kimmo king kingsley kirby kirill kirk kirsten kirsti
  kit kitty kiyoshi kjell kjetil klaas klara klaus kleber knut kobayashi kody koen koh kohei
  koichi koji koki kolbjørn kolja kong konrad konstantin konstantinos konstanty koray korey kornel
  kory kosta kostas kosuke kota kresimir kris krista krister kristian kristijan kristin kristina
  kristof kristoffer kristopher kristyna krisztian krisztofer krystian krystof krystyna krzysztof
  kuan kubilay kuo kurt kurtis kvetoslava kwan kwok kwon kyle kylian kyriakos kyrylo ladislav lado
  laila lajos lakshman lam lamar lamin lamine lance landon landry lane lara larry lars lassana
  lasse laszlo latif lau laura lauren laurence laurens laurent laurenz lauri laurin lauritz lauro
  lautaro lawrence lazar lazaro lea leander leandro lech lee leena lefty leif leigh leiv leland
  len lena lene lenka lennart lenny leo leon leonard leonardo leonce leonel leonid leonor leopold
  leopoldo leroy les leslie lester leszek leticia leung lev levent levente levi lew lewis lex
  leyla liam liang libor lidia liew liisa lilah lilian liliana lim lin lincoln linda lindsay
  lindsey lindy lino linus lion lionel liridon lisa lisandro lisbeth lise liu liv livan liz liza
  lloyd lluis lodovico logan loic lois lon lonnie lorand loren lorent lorenz lorenzo loretta loris
  lothar lotta lotte lou louie louis louise lourdes lovre lovro lowell luan lubomir luc luca lucas
  lucia lucian luciana luciano lucie lucien lucio lucjan lucy ludek ludmila ludovic ludovico
  ludvig ludvik ludwig luigi luis luisa luise luismi luiz luka lukas luke lutfi luther lutz luuk
  lydia lyes lyle lyman lynn lynne maarten mabel mac maciej mack madeleine madelon madison mads
  magda magdalena magnar magne magnhild magnus mahamadou mahfuz mahinda mahir mahlon mahmoud
  mahmut mai maia maija maik maikel mairtin maja major makoto maks maksim maksym maksymilian
  malachi malcolm malcom malick malik malte mamadou mame mamoru manabu manfred manny manoel
  manolis manolo manon mansoor manu manuel mara marat marc marcel marcela marcelino marcell
  marcelle marcello marcelo marcia marciano marcin marcio marco marcos marcus marek margaret
  margareta margarete margarita margit maria marian mariana marianna marianne mariano marie
  marijan marin marina marino marinus mario marion marios marisa marit marius mariusz marja mark
  marketa markku marko markus marlene marlin marlon marouane marshall mart marta marten martha
  marti martial martijn martim martin martina martine martins marton martti marty marv marvin
  marwan mary marzena masaaki masahiko masahiro masaki masami masanori masao masaru masashi masato
  masatoshi masaya masayoshi masayuki mason massimiliano massimo mat mate matei matej mateo mateus
  mateusz matheo matheus mathew mathias mathieu mathis matias matija matko mato matous mats matt
  matteo matthew matthias matthieu matthijs matti mattia mattias matty matus matvey matyas mauri
  maurice mauricio maurizio mauro max maxence maxi maxim maxime maximilian maximiliano maximo
  maximus maxwell may maynard mazhar małgorzata mees megat mehdi mehmet mekki mel melanie melih
  melissa melker melvin memduh menno mercedes merete mergim merja merle merlin merrill mert
  merveille mesut metehan metin mette mevlut micah michael michaela michal michalis michał micheal
  michel michela michele michelle michiel michio mick mickael mickey mieczysław miguel miha mihael
  mihai mihail mihailo mihajlo mihaly mika mikael mikail mike mikel mikey mikhail miki mikkel
  mikko miklos mikołaj milada milan mildred mile milena miles millard milo milos miloslav milt
  milton min ming minh minna minoru miquel mirco mirela miriam mirko miro miroslav miroslava
  mirosław mirosława mirza misael mischa mislav mitch mitchell mithat mitsuo mitsuru miłosz mladen
  modesto modibo modou moe mogens moha mohamad mohamed mohammad mohammed mohanad mohd moi moise
  moises momodou mona monica monika monique monk monroe mons monte monty moon moose moreno morgan
  moris moritz morris morten morton mory moses mostafa mouhamed mounir mourad moussa moustapha
  muamer muammer mucahit muhamed muhammad muhammed muhammet muharrem muhittin muhlis muhsin muhtar
  mumtaz mun munir murat muriel murray musa mustafa mustapha muzaffer mykhaylo mykola mykyta myles
  myron nabi nabil nacho naci nader nadir nafiz nahit nahuel nail naim nam namık nancy nando naoki
  naoto narciso naser nasser nassim nat natalia natalie natanael nate nathalie nathan nathanael
  nathaniel nawaf nazar nazariy nazim nazmi nazım neal necati necdet necip necmettin necmi ned
  nedim neil nejc nelson nemanja nenad neri nestor neto neven neville nevzat newt newton nguyen
  niall nic niccolo nicholas nick nicklas nicky niclas nico nicola nicolae nicolai nicolas
  nicolaus nicole nicolo niels nigel nihad nihat nik nika niki nikita niklas niko nikodem nikola
  nikolai nikolaj nikolaos nikolas nikolaus nikolay nikos nils nilson nilton nimet nimrod nina
  nino nizamettin noa noah noam noboru nobuo noe noel nolan noor norah norbert norberto nordin
  norm norma norman norris numan nuno nur nurettin nuri nurullah nusret octavio oday odd oddbjørn
  oddmund odette odin odon ognjen ogulcan oguz oguzhan oier okan oktay ola olaf olav oldrich ole
  oleg oleh oleksandr oleksiy olga olin oliver olivia olivier oliwier olle olli ollie olof omar
  omari omer ondrej ong onur orest orhan oriol orlando orville osama osamu oscar oskar osman osmar
  osmo ossie osvaldo oswald oswaldo ota othman othmane otis ottar otto oumar ousmane oussama
  ousseynou outi ovidiu owen ozan ozcan ozer ozgur ozkan ozlem ozzie paavo pablo paco paddy
  padraig paivi pak pal panagiotis paola paolo pape par parfait paris park parker pascal pascale
  pascual pasquale pastor pat patric patrice patricia patricio patrick patrik patrizio patryk
  patsy pau paul paula paulette paulina paulino paulo paulus pavel pavla pavlo pavol pawel paweł
  payton pearl peder pedro pekka pelle pentti pep pepe per percy pere pernille perry pertev pertti
  petar pete peter petr petra petri petro petros petru petter petteri peyton pham phan phil philip
  philipp philippe phillip phung pia pier pierce pierluigi piero pierre piet pieter pietro pilar
  pino piotr pirkko pirmin pius pol pontus pop porfirio porter poul preben premysl preston prince
  priscilla professor professora przemysław pyry quentin quincy quinn quinton rabbit rachel rachid
  radek radim radosław radovan rafa rafael rafał raffaele rafik ragnar ragnhild ragıp rahim rahman
  rahmi raidel raif raimo raimonds raimundo rainer rais rajko rajmund rakel ralf ralph ramadan
  ramazan rami ramiro ramiz ramon ramy ramzi randal randall randi randolph randy raoul raphael
  raquel rares rashad rashid rasim rasmus rauf raul rauno ray rayan rayane raymond raymundo razali
  razvan reagan rebecca recai recep red reda reece reed reese refet refik reggie regina reginald
  reginaldo regis reha reid reidar reidun reijo reinaldo reiner reinhard reinhold reinier remco
  remi remo remy remzi ren renan renata renate renato rene renee reno renzo resat resit reuben rex
  rey reynaldo rhett rhys ricard ricardo riccardo rich richard richie richmond rick rickard rickey
  ricky rico rifat rigmor rigoberto rihards rik rikard riku riley rio rip risto rita ritchie roald
  roan rob robbie robbin robby robert roberta roberto robin robinson rocco rock rocky rod roderick
  rodney rodolfo rodrigo roel roelof rogelio roger rogerio roisin roko roland rolando rolf rollie
  romain roman romano romario romeo romero romildo romuald romulo ron ronald ronaldo ronan rong
  ronnie ronny rony roosevelt roque rory rosa rosangela rosario roscoe rose rosemarie rosendo ross
  rostyslav roswitha rowland roy royal royce ruairi rube ruben rubens rudi rudiger rudolf rudolph
  rudy rufus rui runar rune rupert ruslan russ russell rustu rusty ruth ruud ruy ryan ryder ryne
  ryo ryosuke ryota ryotaro ryszard ryu ryuji rıdvan rıfat rıfkı rıza saad saara sabahattin saban
  sabine sabino sabir sabri saburo sacha sadettin sadi sadullah sadık saffet sahib sahin said
  saifuddin saim sait sakir sal salah saleh salem salih salim saliou salleh salman salomon
  salvador salvatore sam samba samet sami samil samir sammy samu samuel samuele samy sana sander
  sandi sandor sandra sandro sandy sanford sang sanja sanna santeri santi santiago santo santos
  sara sarah sargento sari sasa sascha satoshi satu saul sauli scot scott scottie scotty seamus
  sean sebas sebastian sebastiano sebastiao sebastien sedat sefik seiji sekou selahattin selami
  selcuk selemani selim sem semih semsettin sener seo seok seong sepp seppo serafettin serdar
  serge sergei sergej sergey sergi sergio sergiu serhiy serif serigne serkan servet seth seung
  sevinc sevket sevki seydou seyfi seyit seymour shamsul shane shannon shaquille sharon shaun
  shawn shayne shea sheila shelby sheldon shen sheng sherif sherman sherwin shi shigeo shigeru
  shih shin shingo shinichi shinji shinya shirley shiro sho shogo shohei shoichi shoji shorty
  shota shozo shu shuichi shuji shun shunsuke sibylle sid sidi sidney siebe siegfried sigbjørn
  sigrid sigurd silas silva silvan silvano silvia silvio sim simao sime simen simeon simo simon
  simone simun sin sinan sinasi sinikka siri sirpa siti siv sivert sixto sjoerd skip slavko slim
  slobodan snorre sofia sofian sofiane sofyan soldado solomon solveig soma son sondre soner song
  sonia sonja sonny sophie soraya soren sotiris soufiane souleymane spencer spyros srdjan stacey
  stan stanislav stanisław stanley starlin stavros steeve stefan stefano stefanos steffen stein
  steinar stelios sten stepan stephan stephane stephanie stephen sterling steve steven stewart
  stian stig stijn stine stipe stiven stjepan stone strahinja stu stuart suat subramaniam sudi sue
  suk sukru sulaiman suleiman suleyman sultan sun sung suphi sureyya susan susana susanna susanne
  susumu suzanne svein sveinung sven svend svenn sverre sydney syed sylvain sylvester sylvia
  sylvie syver szabolcs szymon søren sırrı sıtkı sławomir tadao tadashi tadeas tadeusz tae taha
  tahir tahsin tai taisei taishi takahiro takao takashi takayuki takeo takeshi takuma takumi
  takuya talal talat tam tamara tamas tan tang tanguy tania tanja tanner tapani tapio taras tarek
  tarik tarja tarık tasos tatana tate tatsuo tatsuya taulant taylor ted teddy telma temel tenente
  tengku teo teodor teodoro teofilo teoman terence teresa terje terrance terrell terrence terry
  tetsuya teun tevfik tex thad thea theo theodor theodore theodoros therese thiago thibault
  thierno thierry thijmen thijs thom thomas thor thorbjørn thore thorsten thurman tiago tiao tibor
  tihomir tijjani till tim timo timofey timothe timothy timur tin tina tino tiong tito tobias toby
  tod todd tolga tom tomas tomasz tomi tomio tomislav tommaso tommie tommy tomohiro tomoya ton
  tone toni toninho tonino tonio tonny tony tor torbjørn tord tore torgeir torino torje torkell
  torstein torsten toru toshiaki toshihiro toshio toshiyuki tove trace tracy tran travis tre trent
  trevor trey trine trinidad tristan troels trond troy truong trygve tsai tsuneo tsutomu tsuyoshi
  tucker tudor tuija tulio tunahan tunku tuomo turan ture turgut turhan turid turkan turner tuula
  tyler tyrell tyrese tyrone tyson tzu ubaldo udo uffe ufuk ugo ugur ulf ulises ulla ulrich ulrik
  ulrika ulrike ulysses umberto umit umut unai unal urban uriel urmas uros ursula urszula uta ute
  uwe vaclav vadim vadym vahid vahit val valdemar valdir valentin valentina valentino valerie
  valerio valeriu valeriy valery valmir valon valter van vance vanessa vangelis vanja vasco vasil
  vasile vasilii vasilios vasilis vassilis vasyl vaughn vedat vedran vegard vehbi veli vera verena
  vern verne vernon veronica veronique vesna vetle veysel veysi vic vicente victor victoria vidar
  viktor vilem vilhelm viljar ville villiam vince vincent vincenzo vinicio vinicius vinko vinnie
  vinny violeta virgil virgilio virginia vit vitaliy vitezslav vito vitor vittorio viviane vlad
  vladan vladimir vladislav vladyslav vlasta vlastimil vlastislav vojtech volkan volker volkmar
  volodymyr vuong vyacheslav wacław wade wael wagner wajdi waldeck waldemar waldo walid walker
  wallace wally walt walter walther waltraud wan wanda wander wang ward warner warren wassim
  wataru wayne wee wei weldon wellington wen wenche wenda wendell wendy werner wes wesley wessel
  whit whitey wiesław wiktor wil wilber wilbert wilbur wilder wiley wilfred wilfredo wilfried
  wilhelm wilker will willard wille willem willi william williams willian willibald willie willis
  willy wilmer wilson wilton wim win winfried winston witold wladimir wojciech wolf wolfgang
  wolfram won wong woo woodrow woody wout wouter wyatt władysław włodzimierz xavi xavier xiao
  yacine yacouba yael yago yahia yahya yakup yalcın yamato yan yang yanick yanis yann yannick
  yannik yannis yaroslav yasar yasin yasmani yasser yassin yassine yasuhiro yasuo yasushi yau
  yavuz yaw yaya yeferson yegor yehor yeison yen yevgeniy yevhen yevheniy yoan yoann yoel yohan
  yonathan yong yoon yordan yordanis yoshiaki yoshida yoshihiro yoshiki yoshinori yoshio yoshiyuki
  yosuke youcef younes youness young youri yousef youssef youssouf yuichi yuji yuki yukio yuksel
  yun yung yunier yunior yunus yuri yuriy yussuf yusuf yusuke yuta yutaka yuto yuya yvan yves
  yvette yvon yvona yvonne yıldırım yılmaz zac zach zachary zack zaid zak zakaria zalan zan zane
  zbigniew zbynek zdenek zdenka zdzisław zeca zeke zekeriya zeki zeljko zenon zeynel zezinho zhang
  zhen zheng zidane zihni zinedine ziya ziyad zlatan zlatko zofia zoltan zoran zsolt zsombor zuhtu
  zulkifli zuzana zvonimir zygmunt øystein øyvind đao đinh łukasz əli αλαιν αλαν αλεν αλεξαντερ
  ανρι αντριου αξελ αχμετ ζακ ζαν ζεραρ ιαν καρλ κιμ κουρτ κριστιαν μαικλ μανουελ μαρια μορις
  μπουλεντ νικ νικολα νουρι ντομινικ πατρικ πιερ πιτερ πολ ραλφ σαιντ σαρα σεμπαστιαν στεφαν τεντ
  τζερεμι τζον τομ τονι φιλιπ φουατ φρανκ φρανσουα χασαν χελμουτ абдул абдулла адам адриан алан
  алекс александер александр александър ален али алмазбек алістер ана ангел анджеи андре андреа
  андреас андреи анелия анна арбен асен атанас ахмед барбара барт бен бернар бетти билл билли боб
  бобби богдан богуслав божидар борис борислав браиан брендан бретт броніслав брюс бэрри білл
  валентин валентина валери валері вальтер васил венцислав веселин вилли вильгельм владимир вільям
  ганна ганс гарет гари гарольд гарри гельмут генрих генц георги георгі герберт герд герман герт
  герхард гиньо гленн гордон грант грег грегор густав гюнтер давид дана девід деив делян ден
  деница денніс деніел десислава джастін джеи джеимс джеин джек джеремі джерри джеррі джефф
  джеффри джеффрі джим джин джо джоан джозеф джон джонатан джонни джордж джули джулія диана
  димитър дон дональд дуглас дэвид дэн дін дірк ева еван евгени едвард едгар ежи елена елізабет
  емил енді ерік жак жан жерар жорж збігнев збігнєв зигфрид зоран иван иен ионас иордан иорданка
  иосип иошка ирена ирина искра иэн калина карл катрин катя кевин кевін кеи кен кеннет керолаин
  ким кит клаус клер клод колин конрад константин коре корі костадин красимир крис кристиан
  кристоф кристофер крэиг кріс крістіан ксавье курманбек курт кім кіт лаиам лассе леон лешек лиза
  линдсэи лоран луі луіс лъчезар любен любомир люк лінкольн магдалена маик маикл макс малкольм
  мануель манфред маргарет маргарита марек марк марко мартин мартін марія меглена мелисса мері
  милан милена минчо мирослав михаэль мишель морис моріс мустафа мэри мімі міхаель мішель наджиб
  натан ник николаи николя норберт норман нік огнян олександр отто оуен пааво павел пак паоло
  патрик патрік пер пет петер петр петър питер пламен пол поль пьер пэт піт пітер радослав
  раимондс раинер реджеп рихард ричард роб робер роберт робин род роджер роза рои роланд рон
  рональд роса росен румен рэимонд річард саимон светослав себастьян сергеи серж скотт славчо
  соломон спенсер станимир станіслав стефан стефен стив стивен стів стівен сьюзен сьюзэн сэм
  татяна тед теодор тереза тим том томас томіслав тони тоні трент трюгве тьерри тім уильям умберто
  уолтер урмас филип филипп фиона фолькер франсуа франц фред френк фрэнк філіп хаинц хасан хелен
  хосе христо хуан хью цвета чак чарльз шон эгон эдвард эилин элизабет эми энгус энди эндрю эрик
  эрнст юнал юрген юха явор якоб януш ярослав яцек єжи іан іван ілкка іржи արայիկ արտակ գագիկ լևոն
  կարեն հովհաննես սամվել ստեփան վահրամ վարդան`;

export const LAST_WORDS = `
  aalto abad abbas abbott abdul abdullah abe abel aberg abraham abrahamsson abreu acar acevedo
  ackermann acosta acuna adam adamczyk adames adams adkins adler adrian agaoglu agar aguiar
  aguilar aguilera aguirre ahmad ahmed ahn aigner akdag akdogan akgun akin akman aksoy aksu aktas
  akyol akyuz akın alarcon alba albar albayrak albert albrecht albuquerque alcala alcantara
  aldridge alexander alfonso alfonzo alho ali allen alley allison almeida almonte alonso altay
  altug altıntas alvarado alvarez alves amador amar amaral amaro amato amaya amin amorim amundsen
  andersen anderson andersson andrade andre andreasen andresen andrews andujar angel angulo anh
  antal anthony anton antonio anttila antunes aoki apaydın aponte aquino arai aras araujo archer
  arias armstrong arndt arnold arnstad arredondo arroyo arslan arteaga arthur arıkan aslan aslanov
  atalay ataman atkins atkinson aubert auer augusto aun austin avery avila aviles ayala aybar
  aydın ayers ayhan azevedo aziz baas babic bach backman backstrom bacon bae baez bah baharom bahr
  baier bailey baird bajrami bak bakayoko baker bakke bakker bakri balan balazs balde baldwin ball
  ballard balogh baluta bamba banda banks baran baranyai barath barba barber barbosa barisic
  barker barlas barlow barnes barnett baro barr barrera barreto barrett barrios barron barros
  barry bartlett barton bas basic bass bassi bastos bates batista battle bauer baum baumann
  baumgartner bautista baxter bayar bayazıt bayer baykal bayramoglu bayındır beal bean beard
  beasley bech beck becker beckman beek behrens bell bello beltran beltre bencze bender benedetti
  benes bengtsson benitez benito benjamin bennett benson bentley benton berg berge bergen berger
  bergh bergman bergstrom berisha berman bermudez bernal bernard bernardo bernat berntsen berroa
  berry bertrand bese bessa besson best betancourt betts bey beyer bezerra bianchi bianco bianconi
  bielecki bilgin bing bingol binh bird biro bishop black blackburn blackwell blair blake blanc
  blanchard blanco blank blankenship block blomberg blomqvist blum blume bobal bock bodnar boer
  bogdan bognar bohm bolivar bolton bommel bond bone bong bonilla bonner bonnet bono booker boone
  booth borges borrelli bos bosch botelho boucher bourgeois bowden bowen bowers bowman boyce boyd
  boyer boyle bozkurt bradaric bradford bradley bradshaw brady braga bragantini brahimi branco
  brand brandt braun bravo bray breivik brekalo bremer brennan breton brewer bridges briggs brito
  britt brock brooks brown browne browning bruce brunner bruno bruns bryan bryant buchanan buck
  buckley buckner budinsky bueno bujak bullock bulut bundgaard burch burger burgess burgos burke
  burman burnete burnett burns burton busch bush bustamante butcher butler buttner bye byrd byrne
  caballero cabral cabrera caceres caglayan cahill cain cakır calderon caldwell calero calhoun
  callahan calvo cam camacho camara camarena camargo cameron camp campana campbell campo campos
  can canales cannon cano cantor cantu caraballo carboni cardenas cardona cardoso carey carlos
  carlsen carlson carlsson carmichael carmo carmona carneiro carney caro carpenter carr carrasco
  carrera carrillo carroll carson carstensen carter cartwright caruso carvajal carvalho casanova
  case casey cash cassidy castaneda castellano castellanos castillo castro cavalcante cavalcanti
  cavanaugh ceballos cech cedeno celebi celic celik celis cerny cervantes cesar cespedes cetin
  cetinkaya ceylan chacon chalupa chamberlain chambers chan chandler chang chapman charles chase
  chavarria chaves chavez cheek chen cheng cheong cherry cheung chia chiang chien ching chirino
  chirinos cho choi chou christensen christian christiansen christie christopher chrzanowski chuan
  chung church cicek ciftci cisse clair clark clarke clausen clay clayton clemens clement clemente
  clements cleveland cline coates cobb cochran coelho coffey coffman cohen coker colak cole
  coleman colina collado colley collier collins colombo colon coman combs concepcion conde conley
  connell conner connolly connor connors conrad conroy conte conti contreras conway cook cooke
  cooley cooney cooper copeland coppola corbett corcoran cordero cordoba cordova cornelius corona
  coronado coronel corral correa correia cortes cortez cosic coskun costa costello cota cotter
  coughlin coulibaly coulter courtney coutinho couto cowan cox craig cramer crawford crespo crone
  cronin cross crouch crowe crowley cruz csoka cuellar cuenca cuevas cummings cunha cunningham
  cuong curry curtis cybulski czarnecki czerwinski cınar cəfərov dabo dahl dai dailey dale daley
  dalton daly dam daniel daniels danielsen dantas daugherty davenport david davidson davies davila
  davis dawson day deal dean debreceni decker dejesus delaney deleon delgado delmas dembele demir
  demirel dempsey denis dennis deutsch devine diabate diaby diakite diallo diao diarra dias diaw
  diawara diaz dickerson dickey dickinson dickson diehl dieng dietz diez dijk dikmen dillard
  dillon dima dinc dincer diomande diop diouf dissanayake dixon doan dobson dogan doherty dolan
  dolezal dominguez donahue donaldson dong donnarumma donnelly donovan dooley dorn dorsey dostal
  dotson doucoure dougherty douglas doumbia downing downs doyle drake dreyer driscoll duarte
  dubois duda dudley due duenas duff duffy dugan dujmovic duke dumas dumont dunbar duncan dung
  dunlap dunn duran durand durham dursun dwyer dyer eaton eckert eduardo edwards egan ehmann eide
  eker ekinci elder elia elias eliasson elliott ellis ellison emery encarnacion eng engel
  engelhardt engels engle english erdem erdemir erdinc erdogan eren ergin ergun erickson eriksen
  eriksson ernst ersoy erwin escalante escobar espinal espinosa espinoza esposito estes estevez
  estrada estrella eusebio evans everett ewing eyuboglu fabian falcao falk fallon faraj fares
  faria farias farkas farley farmer farrell faulkner faure faye fazio fekete feliciano felipe
  felix feliz ferguson fermin fernandes fernandez fernando ferrante ferrara ferrari ferreira
  ferrell ferrer ferri ferris fiala fiedler fields figueiredo figueroa filho filip filipovic finch
  fink finley fiorini fischer fischerova fisher fitzgerald fitzpatrick flaherty flanagan fleming
  fletcher flores flowers floyd flynn fofana foley fonseca fontaine fontana forbes ford foreman
  forsberg forster foss fossum foster fowler fox franca francis francisco franco frank franke
  franklin franks fraser frazier frederiksen freeman frei freire freitas french frey frias frick
  friedman friedrich fritsch fritz frost fry frye fuchs fuente fuentes fukuda fuller fulton funk
  furlan furtado fırat gabriel gaillard gaines galan gale galindo gallagher gallardo gallego
  gallegos galli gallo galloway galvez gama gamble gamboa gamez ganea garces garcia gardner garner
  garrett garrido garrison garza gaspar gasparini gates gatti gauthier gay gazdag gedik geiger
  gentry george gera gergely germain german ghani ghazali gheorghe giang gibbons gibbs gibson gil
  gilbert giles gill gillespie gilliam gilmore gimenez giordano girard glass gleason glenn glover
  goetz goff goldberg golden gomes gomez gomis goncalves gonul gonzales gonzalez good goodman
  goodwin gordon gore gori gorman gorski gould grabowski graca graf graham granath grande granlund
  grant grassi graves gray greco green greene greer gregg gregory greve grgic griffin griffith
  griffiths griggs grillo grimes grimm gross gruber grunwald guedes guerra guerrero guevara gueye
  guillen guimaraes gul guler gundersen gunduz guner gunes guney gunnarsson gunter gunther gurkan
  gursoy gustafson gustafsson guthrie gutierrez guven guzman gyori haas haase hackett hacıyev
  haddad haddadi hagan hagen hahn hai haines hajek hale haley halilovic halimi hall haller halme
  halvorsen hamada hamdy hamer hamilton hamm hammer hammond hampton hamzah han hancock hanna
  hannah hanninen hansen hanson hansson hara harder hardin harding hardy harmon harper harrell
  harrington harris harrison hart hartley hartman hartmann harvey hasek hashim hashimoto hassan
  hassani hastings hatcher hatipoglu haugen haugland hauser hautala hawkins hawsawi hayashi hayden
  hayes haynes hays healey healy heath hebert heck hedlund hegedus heikkinen hein heinrich held
  helland heller hellman helms henderson hendricks hendriks hendrix henke henley henriksen
  henriksson henrique henriquez henry henson herbert heredia herman hermansen hernandez herold
  herrera herring herrmann herzog hess hewitt hickey hickman hicks hidalgo hien higgins hildebrand
  hill hilton hines hinton hirsch hoa hoan hobbs hobson hodge hodges hoff hoffman hoffmann hofman
  hofmann hogan holden holder holik holland holliday holloway holm holman holmberg holmen holmes
  holst holt hong hood hooper hoover hope hopkins hoppe hopper hora horn horne horton horvat
  horvath hoskonen house houston hove howard howe howell hoxha hruby hsiao hsu huang hubbard huber
  hubert hubner hudak hudson hue huerta huff huffman hughes hugo humphrey humphries hun hung hunt
  hunter huong hurley hurst hurtado huseynov hussein huszti hutchinson hwang hyde højlund ibanez
  ibarra ibrahim iglesias ilic ilie iliev illes immonen inan ince infante ingram inoue irwin
  isaksen ishak ishii ishikawa ismail ismayılov israel isık ito ivan ivanov iversen izquierdo
  jaafar jaaskelainen jackson jacob jacobs jacobsen jacobson jagiełło jahn jaime jakobsen
  jakobsson jamaluddin james jang janik jankowski jans jansen janssen jansson jaros jarvis javier
  jean jefferson jeffries jenkins jennings jensen jenssen jeong jesus jimenez jin johansen
  johansson johari john johns johnsen johnson johnsson johnston jones jong jonsson jordan jorge
  jose joseph jovanovic joyce juarez juhasz juhl jung junior jurek juric jusoh jørgensen kaczmarek
  kaczynski kadir kadlec kaiser kalinowski kalkan kallai kamara kamaruddin kaminski kane kaneko
  kang kania kaplan kara karakaya karamoko karan karaosmanoglu karlsson karpinski kassim katainen
  kato katona kaufman kaufmann kaya keating kecskes keen keenan keita keller kelley kellogg kelly
  kemp kemper kendrick kennedy kenny kent keong kern kerr keskin kettunen key khai khalid khalil
  kiem kiilerich kiljunen kim kimball kimura king kinney kirby kirk kis kiss kiuru klaus klein
  kline knapp knezevic knight knoll knowles knox knudsen kobayashi koc koch koci kocsis koenig
  koffi kohl kohler kohn kok koksal kolar konate kone koo koon korhonen korkmaz koseoglu koskela
  koski koskinen koubek koudelka kovacevic kovacic kovacs kowalczyk kowalski kozak kołodziej kraft
  kral kramer krasniqi kraus krause kristensen kristiansen kristoffersen krol kroll krueger kruger
  krupa kruse kucera kudela kuhn kukoc kulcsar kun kunz kuo kurt kurtz kwon kılıc lacroix lahtela
  lahti lai laine lake lam lamb lambert lan lancaster land landry lane lang lange langer lantigua
  lara larkin larsen larson larsson laskowski latham laurent lauritsen laursen law lawler lawrence
  lawson leach leahy leal leao leblanc lebron lee lefebvre lehman lei leitao leite lejeune lemoine
  lemos lenz leon leonard leonardo leone leong leroy leslie lessa lester leung levin levine levy
  lewandowski lewis leyva liao lim lima lin linares lind lindahl lindberg linde lindgren lindh
  lindholm lindner lindsay lindsey lindstrom ling link lins lipinski lipponen lira lis little liu
  livingston lizarraga ljubicic llorente lloyd lobato locke logan lombardi long lopes lopez lora
  lord lorenz lorenzo loureiro love lovric lowe lowery lowry lozano lucas luciani luciano
  ludvigsen ludwig lugo luis lukic luna lund lundberg lunde lundgren lundqvist lupu lutz lux lynch
  lyng lynn lyon lyons maas macdonald mace macedo mach machado macias mack mackay mackenzie mackey
  madden maddox madison madsen maeda maenpaa magalhaes magee maglica magnusson maguire maher
  mahmud mahoney maia maier majer majewski major majstorovic makela makowski maldonado malek
  malinowski malone maloney mancini mane mann manning mansor manuel manzano marcano marchand
  marchetti marchi marco marcos mares mari maria mariani maric marin marino mark markovic marks
  marques marquez marrero marsh marshall marte martin martinez martini martino martins marx masek
  mason masse massey mat mata mateo mathews mathis mathisen matias matic matos matsui matsumoto
  matthews mattsson maurer mauro maxwell may mayer mays mazza mbaye mcbride mccabe mccall mccann
  mccarthy mccarty mccauley mcclain mcclellan mcclure mcconnell mccormack mccormick mccoy
  mccullough mcdaniel mcdermott mcdonald mcdonnell mcdonough mcdowell mcfadden mcfarland mcgee
  mcginnis mcgovern mcgowan mcgrath mcgraw mcguire mchugh mcintyre mckay mckee mckenna mckenzie
  mckinley mckinney mclaughlin mclean mcleod mcmahon mcmanus mcmillan mcmullen mcnally mcnamara
  mcneil mcnulty meadows medeiros medina medrano megyeri meier meister mejia mejias melendez mello
  melo melton mena menderes mendes mendez mendonca mendoza mendy menendez meng mensah menzel
  mercado mercedes mercer mercier merrill merritt mertens mesa metz metzger meyer meyers meza
  michael michalak michalski michel middleton miguel mikkelsen miles millan miller mills milosevic
  milton mina ming minh minor miranda mitchell mitrovic mmaee moe mogos mohamed mohammad mojica
  molina moller molnar monroe montano monte monteiro montero montes montgomery montiel montilla
  montoya moody moon mooney moore mora moraes morais moral morales moran moreau moreira morel
  moreno morgan mori morillo morin moro morris morrison morrow morse mortensen morton moser moses
  mosquera moss mota motta moura moussa moya mrsic mucha mueller mulder mullen muller mulligan
  mullin mullins muniz munoz murakami murillo murphy murray mursaloglu musa musayev mustafa mutlu
  myers məmmədov nagle nagy nair nakamura nakayama nam naranjo narvaez nascimento nash nason nava
  navarrete navarro navas navratil naylor ndiaye neal necas nelson nemec nemeth nen neri neto
  neubauer neumann neves newell newman newton nguyen nha nichols nicholson nielsen nieto nieves
  niinisto nilsen nilsson nishikawa nishimura nissen nixon njie noble noel nogueira nolan nomura
  nordin noriega norman norris norton nouri novak novotny nowak nowakowski nunes nunez nyman oakes
  ocak ocampo ochoa ogawa oguz ohlsson oinonen ojala ojeda okada okamoto oktay olesen oliva
  olivares oliveira oliver olivera ollila olsen olson olsson olszewski omar onat onder onn ono
  onur opsahl oral ordonez orlando orosz orozco orr ortega ortiz ortuno oruc osborne osman osorio
  ostojic osuna otero othman ott otto ouattara ouedraogo oviedo owen owens owusu ozal ozalp ozbek
  ozcan ozdemir ozer ozkan ozturk ozuna pace pacheco padgett padilla padron paez page paiva paixao
  pak palacios palm palma palmer palumbo papadopoulos papp pardo paredes paris park parker parks
  parra parrish parsons pascual passos patrick patterson patton paul paula paulino paulo paulsen
  pavlovic pawlak pawłowski payne paz peacock pearce pearson peck pecsi pedersen pedro peguero
  pehlivan peixoto pellegrini pellegrino pena pennington peralta perdomo pereira perera peres
  peretti pereyra perez peri peric perkins perrin perry persson pessoa peter peters petersen
  peterson petersson petit petkovic petrovic pettersen pettersson petty pfeifer pfeiffer phelan
  phelps philipp phillips phong phuc pichardo pickett pierce pierre pietrzyk pimenta pimentel pina
  pineda ping pinheiro pino pinto piotrowski piper pires pittman pitts plummer polak polanco
  polasek poli poll polo ponce pons poole popa pope popescu poreba portela porter post potter
  potts poulsen powell powers pozo prado pratt preston price prieto prince pritchard probst
  prochazka proctor prokop prosek pruitt pryor puig pulido purcell quan quang queiroz quezada
  quinn quinones quintana quintanilla quintero quliyev qurbanlı racz radic radosevic radu rae
  rafferty rahman rainey ramalho ramazanoglu ramirez ramli ramon ramos ramsey randall randolph
  rangel rapp rashid rasmussen rath rawa ray raymond redmond reed reeder reese reeves regan reid
  reilly reimann reina reis renner rey reyes reynolds reynoso rezende reznicek rhodes ribeiro
  ricardo ricci rice rich richard richards richardson richmond richter rico rieder riggs rigoni
  riley rinaldi rincon ring rios ritchie ritter rivas rivera rivero rivers rizzo roach robbins
  roberson robert roberto roberts robertson robinson robles rocha roche rock rodgers rodrigues
  rodriguez rogers rohde rojas rojo roman romano romero romo rondon rooij rooney roos roque ros
  rosa rosado rosales rosario rosas rose rosenberg ross rossi rosso roth rousseau roux rowe
  rowland roy rubio rudolph ruiz rus rush russell russo ryan rybicki rzayev sabino sabu sahin said
  saito sakamoto sala salas salazar salcedo saldana salem sales salgado salinas salleh salles
  salmon salo salvador samad samborski sampaio sampson samuel samuels samuelsen san sanchez
  sandberg sander sanders sandoval sane sanford sang sangare sanogo santamaria santana santiago
  santini santoro santos sanz sarmiento sarr sasaki sato sauer saunders savage sawyer scarpa
  schaefer schafer schenk schilling schippers schmid schmidt schmitt schmitz schneider scholz
  schon schouten schreiber schroder schroeder schubert schulte schultz schulz schulze schumacher
  schumann schuster schwab schwartz schwarz scott sears segovia segura seifert sellers semedo sen
  sener seng seo seppala sepulveda sequeira serna serra serrano sevcik seven severino sewell
  sexton seymour shabani shafer shaffer shannon sharp sharpe shaw shea sheehan shelton shepard
  shepherd sheppard sheridan sherman shibata shields shimizu shin shirley short sidibe sierra
  sikora silva silveira silverio silvestre silvestri sim simic simmons simon simons simpson sims
  simsek sin sinclair singer singh singleton sipos siqueira sissoko sjostedt skinner sloan small
  smirnov smith smits snider snow snyder soares sola solano solberg soldo soler solheim solis
  solomon soltesz somers sommer son song sonmez soos soria soriano sos sosa soto soucek soumare
  sousa souza sow soyer soylu sparks spence spencer springer stadler stafford stahl stanic
  stankovic stanley stanton stark starr steele steen steenberg stein steinbach steiner stensland
  stephens stephenson stepien stevens stevenson stewart stieber still stock stokes stone storm
  stout strand strandberg stratton strickland strong stroud stuart suarez suero sulc suleymanov
  sullivan summers sutherland sutton suzuki svendsen svensson svoboda swan swanson sweeney sweet
  swift swinkels sylla szabo szakaly szalai szatmari szecsi szeles szendrei szymanski søndergaard
  sørensen taib tainio takacs takagi takahashi tamas tan tanaka tanner tapia tarhan tate tavares
  tavarez taveras taylor teague teixeira tejada tejeda tekin tellez teran terrazas terry thanh
  thao thiam thomas thompson thomsen thomson thoresen thornton thorsen thurman tien tillman tipton
  tobias tobin todd tol toledo tomas tomaszewski tomic tong topaloglu topcu toprak toro torp torre
  torres toth toure tovar townsend tra tran traore trejo trevino trinidad trong trujillo tsai tse
  tseng tucker turan turgut turk turnbull turner tuttle tuzun tyler tyson ueda ugur ulrich ulusoy
  unal underwood unger unlu ural urban urbina urena uribe utagawa uysal uzun vaatainen vaca vacek
  vago vaisanen valdes valdez valdivia vale valencia valente valentin valentine valenzuela valera
  valerio valle vallejo vance varela varga vargas vasquez vass vaughan vaughn vaz vazquez vega
  veiga velasquez velazquez velde velez ventura vera veras verdugo verhoeven vestergaard viana
  vicente victor vida vidal vieira viera vilela villa villalobos villanueva villar villarreal
  villegas vincent vinh vinicius vinson viola virtanen visser vitale vizcaino vlcek vogel vogt
  vogyicska voigt vos voss vries vukovic vural vəliyev wade wagner wahl wai walker wall wallace
  waller wallin walls walsh walter walters walther walton wang ward ware warner warren washington
  watanabe waters watkins watson watt watts weaver webb webber weber webster weeks wegner weir
  weiss weiß welch wells welsh wendt werner west weston wetzel whalen wheeler whitaker white
  whitehead whitley whitney whittaker widman wieczorek wiggins wilcox wilder wiley wilhelm
  wilkerson wilkins wilkinson williams williamson willis wilson wimmer winkler winston winter
  winters winther wise wisniewski wit witt wittmann wojciechowski wojcik wold wolf wolfe wolff
  wong woo wood woodruff woods woodward wozniak wright wyatt yaacob yalcın yamada yamaguchi
  yamamoto yan yang yao yardımcı yasar yassin yates yazıcı yen yong yoon york yoshida young
  younger youssef yucel yuksel yun yusof yıldırım yıldız yılmaz zabala zajac zak zakaria zambrano
  zamora zanetti zapata zarate zayas zeller zeman zengin zhang ziegler zielinski zima zimmer
  zimmerman zimmermann zivkovic zuniga zych ødegaard łuczak əhmədov əliyev əliyeva βαιτσεκερ
  γιοχανεσεν κενεντι κουπερ μιλερ μπιλιρακης μπραουν πολ σμιθ агов адамс александер аллен
  армстронг атанасов атанасова батлер белл беннетт бирн бокова браун брэдли вагнер велчев вонг
  ганев гибсон грин гриффин гриффитс грозданова грэи данн даффи джонс джонсон димитров добрев
  дончев дончева дункан дэвис иванов камерон келли кеннеди кинг кларк коллинз костов кук кэмпбелл
  кінг льюис макдональд малинов мартин мерфи местан миллер митчелл михаилова младенов мюллер
  міллер наиденов николова осман паси пенчев петрова пол праиор праис радев разак раит рашидов
  робертсон росс симпсон скотт славов смит сміт станилов стоянова стюарт тодоров томас томпсон
  уаит уилсон уильямс уолкер фицпатрик харрис хасан христова хьюз хэиес хэмилтон цеков шмидт шоу
  шредер эдвардс юнг янг янков գրիգորյան զոհրաբյան հակոբյան հարությունյան հովհաննիսյան մանուկյան
  մարգարյան մինասյան սահակյան սարգսյան վարդանյան`;
