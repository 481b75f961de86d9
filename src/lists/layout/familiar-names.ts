// Made by build-aux/learn-familiar-names.mjs: the commonest first and last words of the public
// names that docs/name-rules.md credits. They tell people from things, and never decide a spelling.

export const FIRST_WORDS = `
  aaron abd abdallah abde abdel abdelkader abdoulaye abdul abdulkadir abdullah abdurrahman abe
  abel abidin abraham abu achraf adalberto adam adama adan adel adem adil adnan adolf adolfo
  adolph adrian adriana adriano adrien afonso agnes agnieszka agustin ahmad ahmed ahmet aidan
  aitor akif akira akos akram alaa alain alan alban albert alberto albin albrecht aldo ale alec
  aleix alejandro aleksandar aleksander aleksandr aleksandra aleksei aleksey alen alena ales
  alessandro alessio alex alexander alexandr alexandra alexandre alexandros alexandru alexei
  alexis alf alfons alfonso alfred alfredo ali alice aliou allan allen alois alonso alonzo
  alphonse alton alvaro alvin amadou amar amin amine amir amos ana anas ander anders anderson
  andras andre andrea andreas andrei andrej andres andrew andrey andrija andriy andrzej andy angel
  angela angelika angelo anibal anis ann anna anne annette anni annika anssi ante anthony antoine
  anton antoni antonin antonino antonio antonis antony antti anwar archie arda argenis ari ariel
  arif aritz arja arkadiusz armand armando armin arnaldo arnau arnaud arne arno arnold aron arsen
  art artem arthur arto artur arturo artyom asa asbjørn ashley asier aslan astrid asım atilla
  attila atıf aubrey augie august auguste augustin augusto aurelien austin axel aydın ayhan ayman
  aymen ayoub ayse aziz azzedine babe bahri balazs balint baptiste barbara barna barnabas barney
  barry bart bartosz bartłomiej bas batuhan beata beatrice beau bekir bela ben bence benedetto
  benedikt bengt benito benjamin bennie benno benny benoit bent bernard bernardo bernd bernhard
  bernie bert bertalan bertram bertrand beto betty bilal bill billy birgit bjarne bjorn bjørn
  blaine blair blake blas bob bobby bogdan bogusław bohdan bohuslav bojan bolesław boris borja
  borna botond boyd bozena brad bradley brady brahim bram brandon branko brayan brendan brent bret
  brett brian brice brigitte britt brock bronisław brooks bruce bruno bryan bryant bryce bubba
  buck bud buddy bulent burak burhan burt buster butch byron cabo cade cafer cahit caio cal caleb
  callum calvin cam cameron camille camilo cao capitao carl carla carles carlo carlos carlton
  carmelo carmen carol caroline carroll carson carsten carter casey casper cassio catalin
  catherine cavit cecil cedric celal celso cemal cemil cengiz cesar cesare cevat cevdet cezary cha
  chad chan chandler chang chantal charles charley charlie charlotte charly chase che cheick
  cheikh chen cheng chester chet chi chia chiara chick chico chih chin chip cho choe chris christa
  christian christina christine christoffer christoph christophe christopher christos chu chua
  chuck chun ciaran ciro claire clarence clark claude claudia claudio claudiu claus clay clayton
  clemens clement clemente cliff clifford clifton clint clinton clyde cody colby cole colin collin
  colton connie connor conor conrad constantin cooper corey cornel cornelia coronel cory cosimo
  courtney craig cristian cristiano cristina cristopher csaba curt curtis cyril czesław daan dag
  dagmar daiki daisuke dale dalibor dallas dalton damian damiano damien damon dan dana dane dani
  daniel daniela daniele danielle daniil danijel danil danila danilo danny dante danuta dany
  danylo darin dario darius dariusz darko darrell darren darryl darwin daryl dave davi david
  davide davis davor davy dawid dean deborah dee dejan del delegado denis deniz dennis denny denys
  derek derrick desmond detlef devin dewey diana diane dick didier diego dieter dietmar dietrich
  dillon dimitri dimitrios dimitris dino diogo dion dirk djamel djibril dmitri dmitriy dmytro doc
  dogan dom domagoj domenico domingo domingos dominic dominick dominik dominique don donald donat
  dong donnie donny dora dorian dorin doris dorota doug douglas doyle drew duane duje duke duncan
  dusan dustin dusty dutch dwayne dwight dylan eamon earl earle eberhard eddie eddy eder edgar
  edgardo edin edison edith edmond edmund edoardo edouard edson edu eduard eduardo edvard edvin
  edward edwin eero efe efrain egon eiji einar eirik ekrem elbert eldar eldon elena eli elia elias
  elie eliezer elijah elio elis elisabeth elizabeth ellen elliot elliott ellis elmer elsa else
  elton elvin elvis elzbieta emanuel emanuele emerson emil emile emiliano emilio emily emin emir
  emirhan emma emmanuel emmett emre eneko enes enis enmanuel enric enrico enrique enver enzo eren
  eric erich erick erik erika erkan erkki erlend erling ernest ernesto ernie ernst erol ertugrul
  ervin erwin eryk esat esko esref esteban ethan etienne eugen eugene eugenio eugeniusz eva evan
  evandro everett ewa eyup ezequiel fabian fabien fabio fabricio fabrizio facundo fahrettin faik
  faouzi farid faruk fatih fatimah fatma fausto federico felipe felix ferdinand ferhat feridun
  fernand fernando fethi fevzi fidel fikret fikri filip filipe filippo finn fiona flavio flora
  florent florian florin floyd fong forrest fran francesca francesco francis francisco franciszek
  franck franco francois francoise frank frankie franklin frans frantisek franz fred freddie
  freddy frederic frederick frederik fredrik friedrich fritz fuat furkan gabe gabor gabriel
  gabriela gabriele gael gaetan gaetano galip garland garrett garry gary gaspar gaston gavin
  genaro gene gennaro geoff geoffrey georg george georges georgi georgii georgios gerald geraldo
  gerard gerardo gerd gergely gergo gerhard german gerry gerson gert gheorghe giacomo gian
  giancarlo gianfranco gianluca gianmarco gianni giannis gil gilbert gilberto gilles gino giorgi
  giorgio giorgos giovani giovanni gisela giulio giuseppe glen glenn gloria gokhan goncalo gonzalo
  goran gordon gottfried grace grady graham grant grazyna greg gregg gregoire gregor gregorio
  gregory grete griffin grover grzegorz guadalupe guglielmo guido guilherme guillaume guillermo
  gunnar gunter gunther gunvor gus gustaf gustav gustave gustavo guy gyorgy habib hacı hai hajime
  hakan hakkı hakon hal halil halina halit haluk hamdi hamit hampus hamza han hana hank hanna
  hannes hans harald haris harlan harley harold harrison harry harun harvey hasan hassan haydar
  hayden hayrettin heath hector heidi heikki heinrich heinz helder helen helena helene helga helge
  helio helmut hendrik henk henning henri henrik henrique henry henryk herb herbert heriberto
  herman hermann herve hideo hikmet hilmi hiram hiroaki hiroki hiroshi hiroyuki hoang holger homer
  hong horace horst howard howie hsu huang hubert hugh hugo humberto hunter husamettin huseyin
  husnu hussein hwang hyun iago ian ibrahim ibrahima idris idrissa ignacio igor ihor ihsan ike
  iker ilhan ilias ilkka illya ilya ilyas inaki inge ingeborg inger ingrid ingvald inigo ion iqbal
  ira irena irene irfan irv irvin irving isa isaac isabelle isaiah isaias isak isidro ismael
  ismail ismet israel issa issam istvan iurie ivan ivana ivar ivica ivo ivor iwona izzet jacek
  jack jackie jackson jacob jacopo jacqueline jacques jadwiga jae jaime jair jairo jake jakob
  jakov jakub jamal james jamie jamil jan jana jane janis janne jannik janos janusz jared jari
  jaromir jaroslav jaroslava jarosław jarrod jason jasper jaume javi javier jay jayden jayson jean
  jeanne jeferson jeff jefferson jeffrey jennifer jenny jens jeong jeppe jere jeremiah jeremie
  jeremy jermaine jeroen jerome jerry jerzy jesper jess jesse jessica jesus jhon jhonny jim jimmie
  jimmy jin jindrich jiri jitka joachim joakim joan joanna joao joaquim joaquin job jochen jody
  joe joel joey johan johann johanna johannes john johnnie johnny jon jonah jonas jonatan jonathan
  jong jonny joost jordan jordi jordy jorg jorge jorgen joris jorn jose josef josep joseph josh
  joshua josip josue jouko joyce jozef jozsef juan judith judy juha jukka jules julia julian julie
  julien julio julius jun jung junior jurgen jurica jussi justin jutta jyrki jørgen kaan kaare
  kacper kadir kai kaj kalle kamil kamran kang kare karel karen kari karim karin karl karlo karol
  karsten kasper katarzyna katerina katharina katja katrin kazimierz kazuki kazuo kazım kees keiji
  keisuke keith kelly kelvin kemal kemalettin ken kenan kendall kenichi kenji kenneth kenny kent
  kerem kerim kerry kerstin kevin khalid kian kid kike kilian kim kimmo kirill kirk kirsten
  kiyoshi kjell klaas klaus knut koen koh koichi koji koki konrad konstantin konstantinos kornel
  kostas kosuke kresimir kris kristian kristijan kristin kristof kristoffer krisztian krystian
  krystof krystyna krzysztof kuan kurt kwon kyle kyrylo ladislav laila lajos lamar lamine lance
  landon larry lars lasse laszlo laura laurence laurent lauri lautaro lawrence lazar lazaro lea
  leandro lech lee leena lefty leif leland len lena lennart lenny leo leon leonard leonardo leonel
  leonid leopold leopoldo leroy les leslie lester leszek leung levente levi lew lewis leyla liam
  liang libor lidia lilian lim lin linda lino linus lionel lisa lisandro lisbeth lise liu liv
  lloyd logan loic lonnie loren lorenzo loris lothar lou louie louis louise lovre lovro lowell
  lubomir luc luca lucas lucian luciano lucien lucio ludek ludmila ludvig ludwig luigi luis luisa
  luiz luka lukas luke lutfi luther lutz luuk lyle lynn maarten mac maciej mack mads magda
  magdalena magnar magnus mahamadou mahir mahmoud mahmut mai maikel major makoto maksim maksym
  maksymilian malcolm malik mamadou manfred manny manoel manu manuel mara marc marcel marcelino
  marcell marcello marcelo marcin marcio marco marcos marcus marek margaret margareta margarete
  margit maria marian marianne mariano marie marijan marin marina marino mario marion marios marit
  marius mariusz mark markku marko markus marlene marlon marshall mart marta martha martijn martin
  martina martine marton marty marv marvin marwan mary masahiro masao mason massimiliano massimo
  mate matej mateo mateus mateusz matheus mathias mathieu mathis matias matija mato mats matt
  matteo matthew matthias matti mattia mattias matty matyas maurice mauricio maurizio mauro max
  maxim maxime maximilian maximiliano maximo małgorzata mees mehdi mehmet mel melih melker melvin
  merja merle mert metin mette micah michael michaela michal michał micheal michel michele
  michelle michiel mick mickael mickey mieczysław miguel mihael mihai mihaly mika mikael mike
  mikel mikhail mikkel mikko mikołaj milan miles milos miloslav milt milton min minoru miquel
  mirco miriam mirko miro miroslav mirosław misael mislav mitch mitchell mithat mitsuo miłosz
  mogens mohamad mohamed mohammad mohammed mohanad mohd moises monica monika monique monte morgan
  moritz morris morten moses mostafa moussa moustapha muammer muhammad muhammed muhammet muharrem
  muhittin munir murat murray musa mustafa mustapha muzaffer mykhaylo mykola mykyta myles myron
  nabil nacho naci nadir nahuel naim nancy naoki nassim natalia nate nathalie nathan nathaniel
  nazmi nazım neal necati necdet necip necmettin ned neil nelson nemanja nestor nevzat nguyen nic
  niccolo nicholas nick nicklas nicky niclas nico nicola nicolae nicolai nicolas nicole nicolo
  niels nigel nihat nik niki nikita niklas niko nikola nikolai nikolas nikolay nikos nils nina
  nino noa noah noe noel nolan norbert nordin norm norman nuno nurettin nuri octavio odd ognjen
  oguz oguzhan ola olaf olav oldrich ole oleg oleh oleksandr oleksiy olga oliver olivier oliwier
  ollie olof omar omer ondrej ong onur orhan orlando orville osamu oscar oskar osman osvaldo
  oswald oswaldo othman otis ottar otto oumar ousmane oussama outi owen paavo pablo paddy pak pal
  panagiotis paola paolo pape park parker pascal pascual pasquale pastor pat patrice patricia
  patrick patrik patryk pau paul paula paulo pavel paweł peder pedro pekka pelle pentti pepe per
  percy pere pernille perry pertti petar pete peter petr petra petri petter peyton pham phan phil
  philip philipp philippe phillip pia pier piero pierre pieter pietro piotr pirkko pol pontus
  porfirio poul preston prince professor przemysław quentin quincy rachel rachid radek radim
  radosław rafa rafael rafał raffaele rafik ragnar rahmi raimo raimundo rainer ralf ralph ramazan
  rami ramiro ramon randall randolph randy raoul raphael rashid rasim rasmus rauf raul ray rayan
  raymond razvan rebecca recep red reda reece reed refet refik reggie regina reginald regis reid
  reidar reijo reinaldo reinhard reinhold reinier remi remy remzi renan renata renate renato rene
  renzo resat resit reuben rex rey reynaldo ricardo riccardo rich richard richie rick rickey ricky
  rico rigoberto riley risto rita rob robbie robby robert roberto robin robinson rocco rocky rod
  roderick rodney rodolfo rodrigo rogelio roger rogerio roko roland rolando rolf romain roman
  romano romario romeo ron ronald ronaldo ronnie ronny rony roque rosa rosario ross roy royce
  ruairi rube ruben rudi rudolf rudolph rudy rufus rui runar rune ruslan russ russell rusty ruth
  ryan ryo ryosuke ryota ryszard ryu rıza saad sabahattin sabine sabri sadettin sadi sadık saffet
  said sait sal salah salih salim salvador salvatore sam sami samir sammy samu samuel samuele samy
  sander sandra sandro sandy sang santiago santo santos sara sarah sargento sari sascha satoshi
  satu saul sauli scott scotty sean sebastian sebastien sedat sefik sekou selahattin selim sem seo
  seppo serdar serge sergei sergey sergi sergio sergiu serhiy serif seth seung sevket sevki shane
  shannon shaun shawn sheldon sheng shigeru shinichi shinji shoji shota sid sidney siegfried
  sigrid sigurd silas silvia silvio sim simen simon simone sinan sivert sofia sofiane solomon
  solveig son sondre soner song sonia sonja sonny sophie sotiris soufiane souleymane spencer
  srdjan stan stanislav stanisław stanley stefan stefano steffen stepan stephan stephane stephanie
  stephen sterling steve steven stewart stian stijn stipe stjepan stuart suat sukru suleyman sung
  susan susanna susanne susumu suzanne svein sven sverre sydney syed sylvain sylvester sylvia
  szabolcs szymon søren sławomir tadashi tadeusz tae taha tahir tahsin takahiro takao takashi
  takayuki takeshi takuya talat tamas tan tanner taras tarek tarik tarja taylor ted teddy tengku
  teo teodoro terence teresa terje terrell terrence terry tetsuya teun tevfik tex theo theodor
  theodore thiago thibault thierry thijmen thijs thomas thor tiago tibor tim timo timothy tin tino
  tito tobias toby todd tom tomas tomasz tomislav tommaso tommy toni tony tor torbjørn tore
  torgeir torstein torsten toru toshio tracy tran travis trent trevor trey tristan trond troy
  truong trygve tucker tudor turgut turhan tuula tyler tyrone tyson udo ugo ugur ulf ulla ulrich
  ulrik ulrike umberto umit umut unai uros ursula urszula uwe vaclav vadim vadym val valdemar
  valentin valentina valentino valerie valerio valeriu valeriy van vance vasile vasilis vasyl
  vedat vedran vegard vehbi veli vera vern vernon veronica vetle veysel vic vicente victor viktor
  ville vince vincent vincenzo vinicius vinko virgil virgilio vit vitaliy vitezslav vito vitor
  vittorio vlad vladimir vladislav vladyslav vlastimil vojtech volkan volker volodymyr vyacheslav
  wade waldemar waldo walid walker wallace wally walt walter walther wan wanda wang warren wayne
  wee wei wellington wendell werner wes wesley whitey wiesław wiktor wilbur wilfred wilfredo
  wilfried wilhelm will willard willem willi william williams willian willie willis willy wilmer
  wilson wim winfried winston witold wojciech wolf wolfgang wong woody wout wouter wyatt władysław
  włodzimierz xavi xavier yacine yahya yakup yan yang yanis yann yannick yannis yaroslav yasar
  yasin yasser yassin yassine yasuo yavuz yehor yevhen yevheniy yoan yoel yohan yong yoon yoshio
  younes young youssef yuji yuki yukio yuksel yun yung yunior yunus yuri yuriy yusuf yusuke yuta
  yutaka yuya yvan yves yvon yıldırım yılmaz zac zach zachary zack zak zakaria zalan zan zane
  zbigniew zdenek zdzisław zeke zeki zenon zhang ziya ziyad zofia zoltan zoran zsolt zsombor
  zuzana zvonimir zygmunt øyvind łukasz əli ζακ ζαν ιαν μορις νικολα ντομινικ πατρικ πιερ πιτερ
  πολ τζον τονι φιλιπ φρανσουα адам алан алекс александр александър ален ана ангел андреи атанас
  ахмед барбара бен билл боб божидар борис борислав браиан валентин валери вальтер васил веселин
  владимир гарри генрих георги гордон грег густав девід джеимс джек джерри джефф джим джо джозеф
  джон джонатан джордж димитър дон дональд дуглас дэвид евгени жак жан жорж иван иен иордан карл
  кевин кен ким кит клаус константин костадин красимир крис кристиан кріс крістіан курт лешек маик
  маикл макс манфред маргарет маргарита марк мартін марія меглена мері мирослав михаэль мишель
  моріс мішель николаи огнян павел патрик петер петър питер пламен пол пьер пітер ричард роб
  роберт род роджер рон росен румен річард саимон скотт стефан стив стивен стів стівен тед тим том
  томас тони тім уильям филип филипп франсуа франц фред фрэнк хасан хелен хосе христо чарльз шон
  элизабет эндрю явор януш արտակ գագիկ կարեն սամվել`;

export const LAST_WORDS = `
  abad abbas abbott abdul abdullah abe aberg abraham abrahamsson abreu acar acevedo ackermann
  acosta acuna adam adames adams adkins adler adrian agaoglu agar aguiar aguilar aguilera aguirre
  ahmad ahmed ahn akdag akdogan akin akman aksoy aksu aktas akyuz akın alarcon alba albayrak
  albert albrecht albuquerque alcala alcantara aldridge alexander alfonso ali allen allison
  almeida almonte alonso altay altug altıntas alvarado alvarez alves amador amaral amato amin
  amorim andersen anderson andersson andrade andre andreasen andrews andujar angel angulo anthony
  anton antonio apaydın aquino arai aras araujo archer arias armstrong arndt arnold arnstad
  arredondo arroyo arslan arteaga arıkan aslan atalay ataman atkins atkinson auer augusto austin
  avery avila ayala aybar aydın ayhan aziz baas babic bach backman backstrom bae baez bah bahr
  baier bailey baird bak baker bakker balan balazs balde baldwin ball ballard balogh bamba banda
  banks baran barba barber barbosa barisic barker barlas barlow barnes barnett barr barrera
  barreto barrett barrios barron barros barry bartlett barton bas basic bass bassi bastos bates
  batista bauer baum baumann baumgartner bautista baxter bayar bayazıt bayer baykal bayındır beal
  bean beard beasley bech beck becker beckman behrens bell bello beltran beltre bender benedetti
  benes bengtsson benitez benito benjamin bennett benson bentley benton berg berge bergen berger
  bergh bergman bergstrom berisha berman bermudez bernal bernard bernardo berntsen berroa berry
  bertrand besson best betancourt betts bey beyer bezerra bianchi bianco bielecki bilgin binh bird
  biro bishop black blackburn blackwell blair blake blanc blanchard blanco blank blankenship block
  blomqvist blum blume bock boer bogdan bohm bond bong bonilla bonner bonnet bono boone booth
  borges bos bosch boucher bourgeois bowden bowen bowers bowman boyce boyd boyer boyle bozkurt
  bradaric bradford bradley bradshaw brady braga branco brand brandt braun bravo bray breivik
  brekalo bremer brennan brewer bridges briggs brito britt brock brooks brown browne browning
  bruce brunner bruno bruns bryan bryant buchanan buck buckley budinsky bueno bujak bullock bulut
  bundgaard burch burger burgess burgos burke burman burnett burns burton busch bush bustamante
  butcher butler bye byrd byrne caballero cabral cabrera caceres caglayan cahill cain cakır
  calderon caldwell calero calhoun callahan calvo camacho camara camarena camargo cameron camp
  campana campbell campo campos can canales cannon cano cantor cantu caraballo carboni cardenas
  cardona cardoso carey carlos carlson carlsson carmichael carmona carneiro carney caro carpenter
  carr carrasco carrillo carroll carson carstensen carter cartwright caruso carvajal carvalho
  casanova case casey cash cassidy castaneda castellano castellanos castillo castro cavalcante
  cavalcanti cavanaugh ceballos cech cedeno celebi celic celik cerny cervantes cesar cespedes
  cetin cetinkaya ceylan chacon chamberlain chambers chan chandler chang chapman charles chase
  chavez cheek chen cheng cherry cheung chiang ching chirinos cho choi chou christensen christian
  christiansen christopher chuan chung church cicek cisse clair clark clarke clay clayton clemens
  clement clemente clements cline cobb cochran coelho coffey coffman cohen colak cole coleman
  colina collado colley collier collins colombo colon combs concepcion conde conley connell conner
  connolly connors conrad conroy conte conti contreras conway cook cooke cooley cooney cooper
  copeland coppola corbett corcoran cordero cordoba cordova corona coronado coronel corral correa
  correia cortes cortez coskun costa costello cota coulibaly courtney coutinho couto cowan cox
  craig crawford crespo crone cronin cross crouch crowe crowley cruz cuellar cuevas cummings cunha
  cunningham cuong curry curtis cybulski czarnecki czerwinski cınar dabo dahl dai dailey dale
  daley dalton daly daniel daniels danielsen daugherty davenport david davidson davies davila
  davis dawson day deal dean decker dejesus delaney deleon delgado delmas dembele demir demirel
  dempsey denis dennis deutsch devine diabate diaby diakite diallo diao diarra dias diaw diawara
  diaz dickerson dickey dickinson dickson diehl dieng dietz diez dijk dikmen dillard dillon dincer
  diomande diop diouf dissanayake dixon doan dobson dogan doherty dolan dolezal dominguez donahue
  donaldson donnelly donovan dooley dorn dorsey dostal doucoure dougherty douglas doumbia downs
  doyle drake dreyer driscoll duarte dubois duda dudley due duenas duffy dugan dujmovic dumas
  dumont duncan dung dunlap dunn duran durand durham dursun dwyer dyer eaton eckert edwards ehmann
  eker ekinci elder elia elias eliasson elliott ellis ellison encarnacion eng engel engels english
  erdem erdemir erdinc erdogan eren ergin ergun erickson eriksen eriksson ernst ersoy erwin
  escobar espinal espinosa espinoza esposito estevez estrada estrella evans everett ewing eyuboglu
  fabian falcao falk faria farias farkas farley farmer farrell faulkner faure faye fekete
  feliciano felipe felix feliz ferguson fernandes fernandez fernando ferrara ferrari ferreira
  ferrell ferrer fiala fiedler fields figueiredo figueroa filho filip filipovic finch fink fischer
  fisher fitzgerald fitzpatrick flanagan fleming fletcher flores flowers floyd flynn fofana foley
  fonseca fontaine fontana forbes ford forsberg forster foss foster fowler fox franca francis
  francisco franco frank franke franklin franks fraser frazier frederiksen freeman frei freire
  freitas french frey frias friedman friedrich fritsch fritz frost fry frye fuchs fuente fuentes
  fukuda fuller fulton funk furlan furtado fırat gabriel gaillard gaines galan gale galindo
  gallagher gallardo gallego gallegos galli gallo galloway galvez gama gamboa gamez garces garcia
  gardner garner garrett garrido garrison garza gaspar gasparini gates gatti gay gedik geiger
  gentry george gera gergely germain german ghani gibbons gibbs gibson gil gilbert gill gillespie
  gilmore gimenez giordano girard glass gleason glenn glover goff goldberg golden gomes gomez
  gomis goncalves gonul gonzales gonzalez goodman goodwin gordon gore gori gorman gorski gould
  grabowski graca graf graham granath grande granlund grant grassi graves gray greco green greene
  greer gregg gregory griffin griffith griffiths grimes grimm gross gruber guedes guerra guerrero
  guevara gueye guillen guimaraes gul guler gundersen gunduz guner gunes guney gunther gurkan
  gursoy gustafson gustafsson guthrie gutierrez guven guzman haas haase hackett hacıyev haddad
  hagan hagen hahn haines hajek hale haley halilovic halimi hall halvorsen hamada hamdy hamer
  hamilton hammer hammond hampton han hancock hanna hansen hanson hansson harding hardy harmon
  harper harrell harrington harris harrison hart hartman hartmann harvey hasek hashim hashimoto
  hassan hassani hastings hatipoglu haugen hauser hawkins hawsawi hayashi hayden hayes haynes hays
  healy heath hebert hedlund hein heinrich helland heller helms henderson hendricks hendriks
  hendrix henriksen henriksson henrique henriquez henry henson heredia herman hermansen hernandez
  herold herrera herring herrmann herzog hess hewitt hickey hickman hicks hidalgo hien higgins
  hill hines hinton hirsch hoan hobbs hodge hodges hoff hoffman hoffmann hofman hofmann hogan
  holden holder holland holloway holm holmberg holmen holmes holt hong hood hoover hope hopkins
  hoppe hopper horn horne horton horvat horvath house houston hove howard howe howell hoxha hsu
  huang hubbard huber hubner hudak hudson huerta huff huffman hughes hugo humphrey humphries hun
  hung hunt hunter hurley hurst hurtado huseynov hussein hutchinson hwang hyde højlund ibanez
  ibarra ibrahim iglesias ilic iliev inan ince infante ingram inoue irwin ishikawa ismail isık ito
  ivan ivanov izquierdo jaafar jaaskelainen jackson jacob jacobs jacobsen jacobson jahn jaime
  jakobsen jakobsson james jang janik jankowski jansen janssen jansson jaros jarvis javier jean
  jefferson jenkins jennings jensen jenssen jeong jesus jimenez jin johansen johansson john johns
  johnsen johnson johnsson johnston jones jong jonsson jordan jorge jose joseph jovanovic joyce
  juarez juhasz juhl jung junior juric jørgensen kaczmarek kaczynski kadlec kaiser kamara kaminski
  kane kang kania kaplan kara karakaya karamoko karaosmanoglu karlsson karpinski kassim kato
  katona kaufman kaufmann kaya keating keen keita keller kelley kelly kemp kemper kendrick kennedy
  kenny kent keong kern kerr kettunen khalid khalil kiilerich kim kimura king kinney kirby kirk
  kiss klaus klein kline knapp knezevic knight knowles knox knudsen kobayashi koc koch koci kocsis
  koenig koffi kohler kohn kok koksal kolar konate kone koo korhonen korkmaz koseoglu koski
  koskinen kovacevic kovacic kovacs kowalczyk kowalski kozak kraft kral kramer krasniqi kraus
  krause kristensen kristiansen kristoffersen krol kroll krueger kruger krupa kruse kucera kuhn
  kun kunz kuo kurt kurtz kılıc lai laine lake lam lamb lambert lan lancaster land lane lang lange
  langer lantigua lara larkin larsen larson larsson latham laurent lauritsen laursen law lawrence
  lawson leach leahy leal leao leblanc lebron lee lefebvre lei leite lemoine lemos lenz leon
  leonard leong leroy leslie lessa leung levin levine levy lewandowski lewis leyva liao lim lima
  lin linares lind lindahl lindberg linde lindgren lindholm lindner lindsay lindsey lindstrom ling
  link lins lipinski lira lis little liu lizarraga lloyd lobato locke logan lombardi long lopes
  lopez lora lord lorenz lorenzo loureiro love lovric lowe lowery lowry lozano lucas luciani
  ludwig lugo luis lukic luna lund lundgren lundqvist lutz lynch lynn lyons maas macdonald macedo
  mach machado macias mack mackay mackenzie mackey madden maddox madsen maeda magalhaes magee
  magnusson maguire maher mahmud mahoney maia maier majer majewski major majstorovic makela
  maldonado malinowski malone maloney mancini mann manning manuel marcano marchand marcos mares
  mari maria mariani maric marin marino mark markovic marks marques marquez marrero marsh marshall
  marte martin martinez martino martins marx masek mason massey mata mateo mathews mathis mathisen
  matias matic matos matsui matsumoto matthews mattsson maurer mauro maxwell may mayer mays mazza
  mbaye mcbride mccabe mccall mccann mccarthy mccarty mccauley mcclain mcclellan mcclure mcconnell
  mccormick mccoy mccullough mcdaniel mcdermott mcdonald mcdowell mcfarland mcgee mcginnis mcgowan
  mcgrath mcgraw mcguire mchugh mcintyre mckay mckee mckenna mckenzie mckinley mckinney mclaughlin
  mclean mcleod mcmahon mcmillan mcmullen mcnally mcnamara mcneil mcnulty meadows medeiros medina
  medrano megyeri meier meister mejia mejias melendez melo melton mena menderes mendes mendez
  mendonca mendoza mendy menendez meng mensah mercado mercedes mercier merrill merritt mertens
  mesa metzger meyer meyers meza michael michalak michalski michel middleton miguel mikkelsen
  miles miller mills milosevic milton mina ming minor miranda mitchell mitrovic mmaee moe mohamed
  molina moller molnar monroe montano monteiro montero montes montgomery montiel montilla montoya
  moody moon mooney moore mora moraes morais moral morales moran moreau moreira morel moreno
  morgan mori morillo morin moro morris morrison morrow morse mortensen morton moser moses
  mosquera moss mota motta moura moussa moya mrsic mucha mueller mulder mullen muller mulligan
  mullin mullins muniz munoz murakami murillo murphy murray musa musayev myers məmmədov nagy nair
  nakamura nam naranjo nascimento nash nason nava navarrete navarro navas naylor ndiaye neal
  nelson nemec nemeth neri neto neumann neves newell newman newton nguyen nichols nicholson
  nielsen nieto nieves niinisto nilsen nilsson nishimura nissen nixon njie noble noel nogueira
  nolan nomura nordin norman norris norton novak novotny nowak nunes nunez nyman ocak ochoa ogawa
  oguz ohlsson ojala ojeda okamoto oktay oliva olivares oliveira oliver olivera olsen olson olsson
  olszewski omar onat onder onn oral orozco orr ortega ortiz oruc osborne osman osorio ostojic
  osuna otero othman ott otto ouattara ouedraogo owen owens owusu ozal ozalp ozbek ozdemir ozer
  ozkan ozturk ozuna pace pacheco padilla page paiva paixao pak palacios palm palma palmer
  papadopoulos papp pardo paredes park parker parks parra parrish parsons pascual patrick
  patterson patton paul paula paulino paulo paulsen pavlovic pawlak pawłowski payne paz peacock
  pearce pearson peck pedersen pedro peguero pehlivan peixoto pellegrini pellegrino pena
  pennington peralta perdomo pereira perera peres perez peric perkins perrin perry persson pessoa
  peters petersen peterson petersson petit petkovic petrovic pettersen pettersson petty pfeifer
  pfeiffer phelps phillips phong pichardo pierce pierre pimenta pimentel pina pineda ping pinheiro
  pino pinto piotrowski pires pittman polak polanco polasek poll ponce pons poole popa pope
  popescu porter post potter potts poulsen powell powers pozo prado pratt price prieto pritchard
  probst proctor prokop pruitt pryor puig pulido quan queiroz quezada quinn quinones quintana
  quintanilla quintero quliyev racz radic radosevic radu rafferty rahman ramalho ramazanoglu
  ramirez ramon ramos ramsey randall rangel rapp rashid rasmussen rath ray raymond redmond reed
  reese reeves regan reid reilly reimann reina reis renner rey reyes reynolds reynoso rezende
  rhodes ribeiro ricardo ricci rice rich richard richards richardson richmond richter rico rieder
  riggs rigoni riley rinaldi rincon ring rios ritchie ritter rivas rivera rivero rivers rizzo
  roach robbins roberson robert roberto roberts robertson robinson robles rocha roche rock rodgers
  rodrigues rodriguez rogers rohde rojas rojo roman romano romero romo rondon rooney roos roque
  ros rosa rosado rosales rosario rosas rose rosenberg ross rossi roth rousseau roux rowe rowland
  roy rubio ruiz rush russell russo ryan rybicki sabino sahin said saito sakamoto sala salas
  salazar salcedo sales salgado salinas salleh salles salmon salvador samad sampaio sampson samuel
  samuels samuelsen san sanchez sandberg sander sanders sandoval sane sanford sang sangare sanogo
  santamaria santana santiago santini santos sanz sarmiento sarr sasaki sato sauer saunders savage
  sawyer scarpa schaefer schafer schenk schilling schmid schmidt schmitt schmitz schneider scholz
  schon schouten schreiber schroder schroeder schubert schulte schultz schulz schulze schumacher
  schuster schwab schwartz schwarz scott segovia segura sellers semedo sener seng seo serna serra
  serrano sevcik severino sewell sexton seymour shafer shaffer shannon sharp sharpe shaw shea
  sheehan shelton shepard shepherd sheppard sheridan sherman shibata shields shimizu shin shirley
  short sidibe sierra sikora silva silveira silvestre silvestri sim simic simmons simon simons
  simpson sims simsek sinclair singer singh singleton sipos siqueira sissoko sjostedt skinner
  sloan small smith smits snider snow snyder soares solano solberg soldo soler solheim solis
  solomon sommer son song sonmez soria soriano sosa soto soumare sousa souza sow soyer soylu
  sparks spence spencer springer stadler stafford stahl stanic stankovic stanley stanton stark
  starr steele steen steenberg stein steinbach steiner stephens stephenson stepien stevens
  stevenson stewart stokes stone storm stout strand stratton strickland strong stroud stuart
  suarez suero suleymanov sullivan summers sutton suzuki svendsen svensson svoboda swan swanson
  sweeney sweet swift swinkels sylla szabo szalai szatmari szymanski søndergaard sørensen taib
  takahashi tamas tan tanaka tanner tapia tarhan tate tavares tavarez taveras taylor teague
  teixeira tejada tejeda tekin tellez terry thiam thomas thompson thomsen thomson thornton thorsen
  thurman tien tillman tobias todd tol toledo tomas tomaszewski tong topaloglu topcu toprak torp
  torre torres toth toure tovar townsend tran traore trejo trevino trinidad trujillo tsai tseng
  tucker turan turgut turk turnbull turner tuzun tyler ueda ulrich ulusoy unal underwood unlu ural
  urban urbina urena uribe utagawa uysal uzun vaca vago valdes valdez valencia valente valentin
  valentine valenzuela valera valerio valle vallejo vance varela varga vargas vasquez vass vaughan
  vaughn vazquez vega veiga velasquez velazquez velde velez ventura vera veras verdugo viana
  vicente victor vida vidal vieira viera villa villalobos villanueva villar villarreal villegas
  vincent vinson virtanen visser vizcaino vlcek vogel vogt voigt vos voss vries vural wade wagner
  wahl walker wall wallace waller wallin walls walsh walter walters walther walton wang ward ware
  warner warren washington watanabe waters watkins watson watts weaver webb webber weber webster
  weeks wegner weir weiss welch wells welsh wendt werner west weston wetzel whalen wheeler
  whitaker white whitehead whitley whitney whittaker wieczorek wiggins wilcox wiley wilhelm
  wilkerson wilkins wilkinson williams williamson willis wilson wimmer winkler winter winters
  winther wise wisniewski wit witt wittmann wojciechowski wojcik wold wolf wolfe wolff wong woo
  wood woods woodward wozniak wright wyatt yalcın yamada yamaguchi yamamoto yan yang yao yardımcı
  yassin yates yazıcı yong yoon york yoshida young younger youssef yucel yun yıldırım yıldız
  yılmaz zabala zajac zak zakaria zambrano zamora zapata zayas zhang ziegler zielinski zima zimmer
  zimmerman zimmermann zivkovic zuniga zych ødegaard łuczak əliyev əliyeva адамс александер аллен
  армстронг батлер белл беннетт бирн браун брэдли вагнер вонг гибсон грин гриффин гриффитс грэи
  данн даффи джонс джонсон димитров дункан дэвис камерон келли кеннеди кинг кларк коллинз кук
  кэмпбелл кінг льюис макдональд малинов мартин мерфи миллер митчелл михаилова младенов мюллер
  міллер пол праиор праис разак раит робертсон росс симпсон скотт смит сміт стюарт томас томпсон
  уаит уилсон уильямс уолкер фицпатрик харрис хьюз хэиес хэмилтон шмидт шоу шредер эдвардс юнг янг
  գրիգորյան հարությունյան սարգսյան`;
