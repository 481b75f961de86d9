import {read} from '../../helpers.js';

const found = (text) =>
  read(text).sections[0].nameColumns.map(({index, part}) => `${index + 1} ${part}`);

describe('Finding the name columns', () => {
  const pairs = [
    'First Name,Last Name',
    'firstName,lastName',
    'FIRST_NAME,SURNAME',
    'first,last',
    'Billing first name,Billing last name',
    'Vorname,Name',
    'Vorname des Kindes,Nachname',
    'Prénom,Nom',
    'prenom,Nom de famille',
    'Nombre,Apellidos',
    'Nome,Cognome',
    'Voornaam,Achternaam',
    'Imię,Nazwisko',
    'Jméno,Příjmení',
    'ADI,SOYADI',
    'Имя,Фамилия',
    'Όνομα,Επώνυμο',
    '名,姓',
    'Name,Surname',
  ];
  for (const header of pairs) {
    it(`finds given and family names under ${header}`, () => {
      expect(found(`id,${header},x\n1,xolani,VAN DER BERG,foo\n`)).toEqual(['2 given', '3 family']);
    });
  }

  const wholes = [
    'Name',
    'Full name',
    'Name (required)',
    'Contact',
    'Customer name',
    'Kundenname',
    'Nom et prénom',
    'Nombre y apellidos',
    'Nome e cognome',
    'Imię i nazwisko',
    'Ad Soyad',
    'ФИО',
    'Имя',
    'Όνομα',
    '氏名',
    'First and last name',
    'Nom du client',
    'Surname, first name',
    'What is your name?',
    'Name (Original Name)',
  ];
  for (const header of wholes) {
    it(`finds whole names under ${header}`, () => {
      expect(found(`id,"${header}",city\n1,anna berg,oslo\n`)).toEqual(['2 full']);
    });
  }

  const others = [
    'City',
    'Street name',
    'Company Name',
    'username',
    'User name',
    'file_name',
    'Firmenname',
    'Nom de la société',
    'Nombre de usuario',
    'Customer ID',
    'Contact email',
    'Team',
    'Tussenvoegsel',
    'Имя файла',
    'Last login',
    'Product name',
    'Deal Name',
    'Lineitem name',
    "Your favourite band's name",
    'Preferred name pronunciation',
    'Your feedback',
    'Name of your pet',
    'Name (company)',
  ];
  for (const header of others) {
    it(`leaves ${header} alone`, () => {
      expect(found(`${header},name\nvictoria james,ann lee\n`)).toEqual(['2 full']);
    });
  }

  it('takes a name beside both of its parts, or one that it repeats, for whole', () => {
    expect(found('name,first name,last name\nann lee,ann,lee')).toEqual([
      '1 full',
      '2 given',
      '3 family',
    ]);
    expect(found('name,first name\nann lee,ann')).toEqual(['1 full', '2 given']);
  });

  it('does not take a column of numbers or addresses for the people it stands for', () => {
    expect(found('member,contact,name\n17,a@example.org,ann lee')).toEqual(['3 full']);
  });

  it("leaves a person's other details alone", () => {
    expect(found('name,contact method,mother tongue\nann lee,by post,low german')).toEqual([
      '1 full',
    ]);
    expect(found('name,emergency contact\nann lee,john doe')).toEqual(['1 full', '2 full']);
  });

  it('goes by the values without a header', () => {
    expect(found('1,london,john smith\n2,bad ems,xolani dlamini\n')).toEqual(['3 full']);
    expect(found('anna,VAN DER MEULEN,1\njohn,dlamini,2\n')).toEqual(['1 given', '2 family']);
    expect(found('smith,john\ndlamini,xolani\n')).toEqual(['1 family', '2 given']);
    expect(found('anna,london\njohn,paris\n')).toEqual(['1 full']);
  });

  it('takes a clear header at its word, however unfamiliar the names', () => {
    for (const header of [
      'Billing Name',
      'File As',
      'Anzeigename',
      'Cardholder name',
      'Name of the child',
    ])
      expect(found(`Name,${header}\n#1001,OLUWASEUN ADEYEMI\n#1002,thandiwe dlamini\n`))
        .withContext(header)
        .toEqual(['2 full']);
  });

  const things = {
    products: 'USB-C to HDMI cable\nLED desk lamp\niPhone case',
    places: 'Villers-lès-Nancy\nKatori-shi\nOttobrunn bei München',
    towns: 'LONDON\nparis\nNew York\nLeeds',
    species: 'Quercus robur\nFagus sylvatica\nAcer platanoides\nPinus sylvestris',
    animals: 'red squirrel\nbarn owl\nbrown hare',
    films: 'the godfather\nSTAR WARS\npulp fiction',
    countries: 'afghanistan\nALBANIA\nJordan',
    teams: 'Manchester United\nAston Villa\nBristol Rovers',
    orders: '#1001\n#1002',
    firms: 'ACME LLC\nWeber GmbH\nIBM',
    remarks: 'thanks to David for a great day\nmore coffee please',
  };
  for (const [kind, values] of Object.entries(things)) {
    it(`does not take ${kind} for people, under "Name" or alone`, () => {
      expect(found(`Name,Id\n${values.replace(/$/gm, ',1')}`)).toEqual([]);
      expect(found(`Name\n${values}`)).toEqual([]);
      expect(found(values)).toEqual([]);
    });
  }

  it('takes "X name" for people only if it holds given and family names', () => {
    expect(found('Zeppelin name,Owner\nMARY ROSE,john smith\nQUEEN ELIZABETH,ann lee')).toEqual([
      '2 full',
    ]);
    expect(found('Card Name,Sum\nJOHN SMITH,1\nann lee,2')).toEqual(['1 full']);
  });

  it('lets the other headers speak for a bare "Name"', () => {
    expect(found('Name,Email\nxolani,x@example.org\nthandiwe,t@example.org')).toEqual(['1 full']);
    expect(found('Name,SKU\nzorba quux,A1\nvictoria,A2')).toEqual([]);
  });

  it('finds titles, middle names, particles and suffixes by header and values', () => {
    expect(found('Title,First,Middle Name,Prefix,Last,Suffix\nDR,ann,b,VAN DE,berg,JR')).toEqual([
      '1 title',
      '2 given',
      '3 middle',
      '4 particle',
      '5 family',
      '6 suffix',
    ]);
    expect(found('Title,First,Last\nhead of IT,ann,lee')).toEqual(['2 given', '3 family']);
  });

  it('chooses nothing rather than guess', () => {
    expect(found('id,city,company\n1,oslo,john lewis\n')).toEqual([]);
    expect(found('1,foo bar,baz qux\n2,bar foo,qux baz\n')).toEqual([]);
    expect(found('sku,colour\n1,red\n2,blue\n')).toEqual([]);
    expect(found('email\na@example.org\n')).toEqual([]);
    expect(found('City\noslo\nköln\n')).toEqual([]);
  });
});
