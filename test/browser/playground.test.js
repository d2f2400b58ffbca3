// Drives the playground in chromium. Expected figures come from the library in Node.
/* global document */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, afterEach, before, test } from 'node:test';
import { parse } from 'yaml';
import { serve } from '../../examples/playground/bundle.js';
import { launchChromium } from './chromium.js';
import { allPlugins, createEngine } from './library.js';

const EDITIONS = ['enev-2016', 'gmodg-2026', 'oib-2023'];
const PRIMARY = '.edition [data-figure=specificPrimaryEnergy]';
const HOUSE = readFileSync(new URL('../../examples/buildings/heat-pump-house.yaml', import.meta.url), 'utf8');
const engine = createEngine({ plugins: allPlugins });
const read = (text) => JSON.parse(JSON.stringify(parse(text, { merge: true })));
const complaints = [];
let server, browser, page;

const radio = (name) => page.getByRole('radio', { name });
const settled = () => page.waitForSelector('main[aria-busy=false]');
const isFocused = (locator) => locator.evaluate((element) => element === document.activeElement);

async function type(text) {
  await radio('YAML document').check();
  await page.fill('textarea', text);
  await settled();
}

async function written() {
  await radio('YAML document').check();
  return page.inputValue('textarea');
}

async function assertShows(data, language = 'en') {
  await settled();
  const digits = { minimumFractionDigits: 1, maximumFractionDigits: 1 };
  const expected = EDITIONS.map((edition) =>
    engine.check(data, { edition }).values.specificPrimaryEnergy.value.toLocaleString(language, digits),
  );
  assert.deepEqual(await page.locator(PRIMARY).allTextContents(), expected);
}

before(async () => {
  [server, browser] = await Promise.all([serve(0), launchChromium()]);
  page = await browser.newPage({ locale: 'en', viewport: { width: 1440, height: 1000 } });
  page.on('console', (entry) => entry.type() === 'error' && complaints.push(entry.text()));
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('request', (request) => request.url().startsWith(server.url) || complaints.push(request.url()));
  await page.addInitScript(() =>
    document.addEventListener('securitypolicyviolation', (event) => console.error(`CSP: ${event.blockedURI}`)),
  );
  await page.goto(server.url);
  page.setDefaultTimeout(15_000);
});
afterEach(() => assert.deepEqual(complaints.splice(0), []));
after(() => Promise.all([browser?.close(), server?.stop()]));

test('the keyboard alone changes a value, opens an explanation and returns', async () => {
  const tabTo = async (locator) => {
    for (let presses = 0; !(await isFocused(locator)); presses++) {
      assert.ok(presses < 50, 'within reach of Tab');
      await page.keyboard.press('Tab');
    }
  };
  await assertShows(read(HOUSE));
  await tabTo(page.getByLabel('U-value of walls, slider'));
  await page.keyboard.press('ArrowRight');
  await assertShows(read(HOUSE.replaceAll('u: 0.18', 'u: 0.19')));
  const figure = page.locator('.edition .sides .figure').first();
  await tabTo(figure);
  await page.keyboard.press('Enter');
  await tabTo(page.locator('dialog summary').first());
  await page.keyboard.press('Enter');
  await page.waitForSelector('dialog .step .step-body');
  await page.keyboard.press('Escape');
  await page.waitForSelector('dialog', { state: 'detached' });
  assert.ok(await isFocused(figure));
});

test('typing changes the figures and the document, which keeps its comments and anchors', async () => {
  await page.getByRole('button', { name: 'Reset' }).click();
  await page.fill('#windowU', '1,3');
  const expected = read(HOUSE.replace('u: 0.9', 'u: 1.3'));
  await assertShows(expected);
  const text = await written();
  assert.deepEqual(read(text), expected);
  assert.match(text, /^# An invented house[^]*&window[^]*<<: \*window, id: east-windows, area: 6 }/);
});

test('a control leaves alone what merely shares its anchor', async () => {
  const shared = HOUSE.replace('u: 0.18', 'u: &u 0.18 # mine').replace('u: 0.14', 'u: *u');
  await type(shared);
  await radio('Controls').check();
  await page.fill('#roofU', '0.11');
  await page.selectOption('#generator', 'gasBoiler');
  const expected = read(shared.replace('u: *u', 'u: 0.11'));
  const boiler = { kind: 'boiler', technology: 'improved-condensing', carrier: 'gas' };
  expected.systems.generators = [{ id: 'heat-pump', power: 6, location: 'inside', ...boiler }];
  await assertShows(expected);
  assert.deepEqual(read(await written()), expected);
  assert.match(await written(), /# mine/);
});

test('errors stand at their line, and the last good result stays, marked stale', async () => {
  await type(HOUSE);
  for (const [good, bad] of [
    ['dwellings: 1', 'dwellings: 1: 2'],
    ['u: 0.14', 'u: -1'],
  ]) {
    await type(HOUSE.replace(good, bad));
    assert.ok((await page.textContent('.faulty')).includes(bad));
    assert.match(await page.getByRole('status').textContent(), /^Out of date/);
    await assertShows(read(HOUSE));
  }
  await radio('Controls').check();
  assert.equal(await page.getAttribute('#roofU', 'aria-invalid'), 'true');
});

test('markup in a name stays text', async () => {
  const name = '<img src=icon.svg><b>House</b>';
  await type(HOUSE.replace('Heat-pump house', JSON.stringify(name)));
  assert.equal(await page.textContent('#results h2'), name);
  assert.equal(await page.locator('main img, .stale-note').count(), 0);
});

test('an explanation gives the formula and clause, and unfolds down to the document', async () => {
  const figure = 'checks.componentU.roof.limit';
  const [limit] = engine.explain(read(HOUSE), figure, { edition: 'oib-2023' }).steps;
  await page.locator('.more summary', { hasText: 'All checks' }).last().click();
  await page.locator(`.more [data-figure="${figure}"]`).click();
  assert.ok((await page.textContent('dialog')).includes(limit.clause));
  await page.getByRole('button', { name: 'Close' }).click();
  await page.locator('[data-figure=referenceArea]').first().click();
  assert.match(await page.textContent('dialog .formula'), /AN = /);
  const jump = page.getByRole('button', { name: 'show in the document' });
  while ((await jump.count()) === 0) {
    const depth = await page.locator('dialog .step-body').count();
    await page.locator('dialog .step:not([open]) > summary').first().click();
    await page.locator('dialog .step-body').nth(depth).waitFor();
  }
  await jump.click();
  await page.waitForSelector('textarea:focus');
  const selected = await page.$eval('textarea', (area) => area.value.slice(area.selectionStart, area.selectionEnd));
  assert.match(selected, /grossVolume: 614/);
});

test('German has its words and its numbers, and fits a phone', async () => {
  await radio('Controls').check();
  await radio('Deutsch').check();
  await page.waitForSelector('html[lang=de]');
  await assertShows(read(HOUSE), 'de');
  assert.equal(await page.inputValue('#wallU'), '0,18');
  assert.equal(await page.textContent('.edition .verdict'), 'Erfüllt');
  await page.setViewportSize({ width: 360, height: 740 });
  await page.getByText('Das Diagramm als Tabelle').click();
  await page.locator('td .figure').first().click();
  const overflow = await page.$$eval('html, dialog', (all) => all.map((one) => one.scrollWidth - one.clientWidth));
  assert.deepEqual(overflow, [0, 0]);
  await page.keyboard.press('Escape');
  await radio('English').check();
});

test('every example calculates, also with another roof and plant', async () => {
  for (const id of await page.$$eval('#example option', (options) => options.map(({ value }) => value))) {
    await page.selectOption('#example', id);
    await page.locator('#roofU, #roofInsulation').first().fill('0.25');
    await page.selectOption('#generator', 'pelletBoiler');
    await settled();
    assert.deepEqual(await page.locator('.problems li').allTextContents(), [], id);
  }
});

test('a building in parts explains each part, and editions can be added', async () => {
  await page.selectOption('#example', 'warehouse');
  const card = page.getByRole('article', { name: 'OIB 2023' });
  const { label, values } = engine.check(read(await written()), { edition: 'oib-2023' }).parts[1];
  await card.getByRole('radio', { name: label }).check();
  await card.locator('[data-figure=referenceArea]').click();
  assert.equal(Number(await page.textContent('dialog header b')), values.referenceArea.value);
  await page.keyboard.press('Escape');
  await page.click('.picker summary');
  await page.getByRole('checkbox', { name: 'OIB 2019' }).check();
  await page.getByRole('article', { name: 'OIB 2019' }).locator('.verdict').waitFor();
});
