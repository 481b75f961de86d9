// Given names and their familiar forms, in lower case and without accents. The list is model-written.
// Forms that are only the start of the name, such as `Chris`, need no entry unless they are very short.

/** Each entry is a full name, and then its other forms. */
const NICKNAMES = `
  abigail abby abbie gail; abraham abe bram; albert al bert bertie; alan al; alfred al alf alfie fred;
  alexander alex alec sandy sasha sascha sander xander; alexandra alex sandra sandy sasha lexi;
  amanda mandy; andrew andy drew; angela angie; ann anne anna annie nan; anthony tony antony;
  antoinette toni; archibald archie; arnold arnie; arthur art artie; augustus gus; august gus augie;
  barbara barb babs barbie basia barbel; beatrice bea trixie; benjamin ben benny benji;
  bernard bernie barney; bradley brad; calvin cal; caroline carol carrie; charlotte lottie charlie;
  catherine cathy kate katie kathy kat kay kitty; katherine kathy kate katie kat kay kitty kathryn;
  kathleen kathy kate katie; charles charlie charley chuck chas chaz chip; chester chet;
  christine chris tina chrissy; christina chris tina; christopher chris kit topher; clifford cliff;
  constance connie; cornelius neil connie; cynthia cindy; daniel dan danny dani; david dave davy davey;
  deborah deb debbie debra; dennis denny; dominic dom nick; donald don donnie donny; dorothy dot dottie;
  douglas doug; edward ed eddie eddy ted teddy ned; edwin ed eddie; edmund ed eddie ted ned;
  edgar ed eddie; eleanor ellie nell nora; emmanuel manny manu; ernest ernie; eugene gene;
  elizabeth liz lizzie beth betty betsy eliza libby lisa bess; ezekiel zeke; florence flo;
  frances fran frannie; francis frank fran; frank frankie; franklin frank; gabriel gabe gabi;
  frederick fred freddie freddy fritz rick; geoffrey geoff jeff; gerald jerry gerry; gerard gerry jerry;
  gregory greg gregg; gustave gus; harold hal harry; henry hank harry hal; herbert herb herbie;
  howard howie; isaac ike; isabel bella izzy; jacob jake; jacqueline jackie; james jim jimmy jimmie jamie;
  jeffrey jeff; jennifer jen jenny; jeremiah jerry; jerome jerry; jessica jess jessie;
  john jack johnny johnnie; jonathan jon jonny; joseph joe joey jos; josephine jo josie; joshua josh;
  judith judy; kenneth ken kenny; lawrence larry; laurence larry laurie; leonard len lenny leo;
  louis lou louie; lewis lew; lucas luke; manuel manny manolo manu; martin marty;
  margaret maggie meg peggy peg marge margie greta; mary molly polly mae; matthew matt matty;
  michael mike mikey mick mickey micky michi; montgomery monty; nathan nate; nathaniel nate nat;
  nicholas nick nicky nico; nicolas nick nico; oliver ollie; patricia pat patty patsy trish tricia;
  patrick pat paddy; peter pete; philip phil pip; phillip phil; randall randy; randolph randy;
  raymond ray; rebecca becky becca; reginald reg reggie; richard dick rick ricky rich richie;
  robert bob bobby rob robbie robby bert; ronald ron ronnie; rudolph rudy; russell russ;
  samuel sam sammy; sarah sally; stephen steve steven stevie; steven steve stevie; stuart stu;
  susan sue susie suzy; terence terry; terrence terry; theresa terry tess tessa; teresa tere tess;
  theodore ted teddy theo; thomas tom tommy; timothy tim timmy; tobias toby; victoria vicky tori;
  vincent vince vinny vinnie; virginia ginny; wallace wally; walter walt wally;
  william bill billy will willie willy liam; zachary zach zack zak;

  andreas andi; anton toni; bernhard bernd; elisabeth lisa liesel else elsa sissi; friedrich fritz;
  gabriele gabi; georg jorg schorsch; gerhard gerd; heinrich heinz heiner; joachim achim jochen;
  johannes hans hannes johann jan; johann hans; josef sepp jupp; katharina kathi katja kathe;
  konrad kurt; margarete grete gretel; matthias matze; nikolaus klaus niko; rudolf rudi rolf;
  sebastian basti bastian; susanne susi; ulrich uli ueli; ursula uschi ulla; wilhelm willi willy;

  cornelis kees cees cor; gerardus gerrit ger; hendrik henk rik; jacobus jaap koos; pieter piet;
  willem wim pim; antonius ton toon; adrianus ad arie; theodorus theo; lars lasse; nils nisse;
  karl kalle; olof olle; bo bosse; jan janne; per pelle;

  alberto beto; alejandro alex ale; antonio toni tono tony; concepcion concha conchita; dolores lola;
  eduardo lalo edu eddy; enrique quique kike; federico fede; fernando nando; francisco paco pancho curro
  chico; guadalupe lupe lupita; guillermo memo guille; ignacio nacho; jesus chucho chus chuy;
  joaquin ximo quim; jose pepe ze; josefa pepa; josep pep; luis lucho; mercedes merche; rafael rafa;
  roberto beto; rosario charo; santiago santi; salvador chava;

  giuseppe beppe peppe pino pippo; giovanni gianni nanni; luigi gigi gino; salvatore toto salvo;
  vincenzo enzo; alessandro sandro; domenico mimmo; francesco franco checco; filippo pippo;

  aleksandra ola; aleksander olek; jakub kuba; joanna asia; katarzyna kasia; krzysztof krzysiek;
  malgorzata gosia; piotr piotrek; stanislaw staszek; tomasz tomek; wojciech wojtek; zbigniew zbyszek;
  jan honza; josef pepa; istvan pista; laszlo laci; ferenc feri;

  aleksandr sasha alexander; aleksei alyosha; dmitri dima; dmitry dima; ekaterina katya; ivan vanya;
  maria masha; mikhail misha; natalia natasha; nikolai kolya; vladimir volodya vova;
  александр саша; алексеи алеша леша; анна аня; владимир володя вова; дмитрии дима; евгении женя;
  екатерина катя; елена лена; иван ваня; мария маша; михаил миша; наталья наташа; николаи коля;
  ольга оля; сергеи сережа; татьяна таня;

  muhammad mohammed mohamed mohammad mohamad muhammed mohd md; ahmad ahmed; yusuf yousef youssef`;

const NONE: readonly string[] = [];
let table: Map<string, string[]> | undefined;

function readTable(): Map<string, string[]> {
  const read = new Map<string, string[]>();
  for (const entry of NICKNAMES.split(';')) {
    const forms = entry.trim().split(/\s+/);
    for (const form of forms) read.set(form, [...(read.get(form) ?? []), forms[0]!]);
  }
  return read;
}

/** The full names that a folded word is a form of: `bob` and `robert` both give `robert`. */
export const fullNamesOf = (key: string): readonly string[] =>
  (table ??= readTable()).get(key) ?? NONE;
