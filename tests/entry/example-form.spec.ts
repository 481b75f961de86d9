import {DIST, ROOT, readFile, run, sleep, start, tempDir, until} from '../support/process.js';
import {press, typeKeys, xdotool} from '../support/xdotool.js';

describe('The example form', () => {
  let form, dir;
  beforeEach(async () => {
    dir = tempDir();
    const script = 'cp -r "$0/examples" . && ln -s "$1" dist && touch saved';
    await run(['sh', '-c', script, ROOT, DIST], {cwd: dir});
    form = start(['sh', '-c', 'exec gjs -m examples/form.js >> saved'], {cwd: dir});
    const title = () => xdotool('getactivewindow', 'getwindowname').catch(() => '');
    await until(async () => (await title()) === 'Member', 'the form');
    await sleep(300);
  });
  afterEach(async () => {
    form.force_exit();
    await new Promise((resolve) => form.wait_async(null, resolve));
  });

  const saved = async () => JSON.parse(await until(() => readFile(`${dir}/saved`), 'a record'));

  it('saves what is typed, once the phone number is complete', async () => {
    await typeKeys('jan  willem \tvan der berg\t+91 98765 4321');
    await press('Return');
    await typeKeys('0\t1x2');
    await press('Return');
    expect(await saved()).toEqual({
      given: 'Jan Willem',
      family: 'van der Berg',
      phone: '9876543210',
      member: '12',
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
      phone: '9876543210',
      member: '1952',
    });
  });
});
