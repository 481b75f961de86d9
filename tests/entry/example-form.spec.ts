import {DIST, ROOT, readFile, run, sleep, start, tempDir, until} from '../support/process.js';
import {press, typeKeys, xdotool} from '../support/xdotool.js';

describe('The example form', () => {
  let form, dir;
  beforeEach(async () => {
    dir = tempDir();
    const script = 'cp -r "$0/examples" . && ln -s "$1" dist && touch saved';
    await run(['sh', '-c', script, ROOT, DIST], {cwd: dir});
    form = start(['sh', '-c', 'exec gjs -m examples/form.js en-US >> saved'], {cwd: dir});
    const title = () => xdotool('getactivewindow', 'getwindowname').catch(() => '');
    await until(async () => (await title()) === 'Sign Up', 'the form');
    await sleep(300);
  });
  afterEach(async () => {
    form.force_exit();
    await new Promise((resolve) => form.wait_async(null, resolve));
  });

  const saved = async () => JSON.parse(await until(() => readFile(`${dir}/saved`), 'a record'));

  it('saves what is typed, once the phone number is complete and no field is wrong', async () => {
    await typeKeys('jan  willem \tvan der berg\tjw_b!erg\t2/1/1984\t+91 98765 4321');
    await press('Return');
    await typeKeys('0\t9:30 pm\t12345-\t1x2\tspring\tff00a\t10.0.0.1\t1,234.567');
    await press('Return', 'alt+c', 'End', 'a', 'Return');
    expect(await saved()).toEqual({
      given: 'Jan Willem',
      family: 'van der Berg',
      user: 'jw_berg',
      born: '1984-02-01',
      phone: '9876543210',
      call: '21:30',
      zip: '12345',
      member: '12',
      voucher: 'SPRING',
      colour: 'FF00AA',
      server: '10.0.0.1',
      donation: '1234.56',
    });
  });

  it('keeps a loaded record as it was, but for what is edited', async () => {
    await press('alt+l');
    // A button shows that it is pressed before it acts.
    await sleep(1000);
    await press('alt+g', 'End');
    await typeKeys(' jean');
    await press('Return');
    expect(await saved()).toEqual({
      given: 'bell Jean',
      family: 'hooks',
      user: 'bell_hooks',
      born: '1952-09-25',
      phone: '9876543210',
      call: '18:30',
      zip: '40403',
      member: '1952',
      voucher: 'SPRING',
      colour: '3584E4',
      server: '10.0.0.1',
      donation: '1234.5',
    });
  });
});
