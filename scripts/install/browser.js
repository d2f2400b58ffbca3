// Runs a bundle in chromium, on a page that allows nothing but its own scripts.
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const POLICY = "default-src 'none'; script-src 'self'";
const PAGE = '<!doctype html><script src="watch.js"></script><script type="module" src="main.js"></script>';
// The policy's reports come as tasks, in order; that of the deliberate breach shows that all earlier ones are in.
const WATCH = `const violations = [];
globalThis.settled = () => new Promise((resolve) => {
  document.addEventListener('securitypolicyviolation', (event) => event.effectiveDirective === 'img-src' && resolve(violations));
  new Image().src = 'forbidden.png';
});
document.addEventListener('securitypolicyviolation', (event) => {
  if (event.effectiveDirective !== 'img-src') violations.push(event.effectiveDirective + ' ' + event.blockedURI);
});`;

/** @returns {string} */
function chromiumPath() {
  const onPath = (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, 'chromium'));
  const path = process.env.CHROMIUM ?? onPath.find(existsSync);
  if (!path) throw new Error('There is no chromium on the PATH. Install it, or name a browser in CHROMIUM.');
  return path;
}

/**
 * @param {string} script
 * @param {string} expression evaluated once the script has run
 * @returns {Promise<{ value: any, faults: string[] }>} with uncaught errors and breaches of the policy
 */
export async function inBrowser(script, expression) {
  /** @type {Record<string, string>} */
  const files = { '/': PAGE, '/watch.js': WATCH, '/main.js': script };
  const browser = await chromium.launch({ executablePath: chromiumPath(), args: ['--disable-background-networking'] });
  const server = createServer(({ url = '' }, response) => {
    const type = `text/${url === '/' ? 'html' : 'javascript'}; charset=utf-8`;
    response.writeHead(files[url] ? 200 : 404, { 'content-type': type, 'content-security-policy': POLICY });
    response.end(files[url]);
  });
  try {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
    const page = await browser.newPage();
    /** @type {string[]} */
    const errors = [];
    page.on('pageerror', ({ message }) => errors.push(message));
    await page.goto(`http://127.0.0.1:${port}/`);
    const value = await page.evaluate(expression);
    return { value, faults: errors.concat(await page.evaluate('settled()')) };
  } finally {
    await browser.close();
    server.close();
  }
}
