import {read} from '../helpers.js';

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

  it('chooses nothing rather than guess', () => {
    expect(found('id,city,company\n1,oslo,john lewis\n')).toEqual([]);
    expect(found('1,foo bar,baz qux\n2,bar foo,qux baz\n')).toEqual([]);
    expect(found('sku,colour\n1,red\n2,blue\n')).toEqual([]);
    expect(found('email\na@example.org\n')).toEqual([]);
    expect(found('City\noslo\nköln\n')).toEqual([]);
  });
});
