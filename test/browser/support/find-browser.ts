import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const COMMANDS = ['google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser', 'chrome.exe'];

function onPath(commands: string[]) {
  const { PATH = '' } = process.env;
  return PATH.split(delimiter).flatMap((folder) => commands.map((command) => join(folder, command)));
}

function installedBrowser() {
  const { PROGRAMFILES, LOCALAPPDATA, 'PROGRAMFILES(X86)': programFiles32 } = process.env;
  const windowsFolders = [PROGRAMFILES, programFiles32, LOCALAPPDATA].filter((path) => path !== undefined);
  return [
    ...onPath(COMMANDS),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    ...windowsFolders.map((folder) => join(folder, 'Google/Chrome/Application/chrome.exe')),
    ...windowsFolders.map((folder) => join(folder, 'Microsoft/Edge/Application/msedge.exe')),
  ].find(existsSync);
}

function succeeds(command: string, ...args: string[]) {
  return spawnSync(command, args, { stdio: ['ignore', 2, 2] }).status === 0;
}

function playwrightBrowser() {
  const path = chromium.executablePath();
  if (!existsSync(path)) {
    succeeds(process.execPath, 'node_modules/playwright-core/cli.js', 'install', '--no-shell', 'chromium');
  }
  // On a bare Linux image the download lacks the system's libraries and does not start.
  const starts = () => process.platform !== 'linux' || succeeds(path, '--version');
  return existsSync(path) && starts() ? path : undefined;
}

function installedFirefox() {
  return [
    ...onPath(['firefox-esr', 'firefox', 'firefox.exe']),
    '/Applications/Firefox.app/Contents/MacOS/firefox',
    join(process.env.PROGRAMFILES ?? '/', 'Mozilla Firefox/firefox.exe'),
  ].find(existsSync);
}

function fromDebian(name: string, find: () => string | undefined) {
  if (!existsSync('/etc/debian_version')) return undefined;
  const apt = (...args: string[]) =>
    process.getuid?.() === 0 ? succeeds('apt-get', ...args) : succeeds('sudo', '-n', 'apt-get', ...args);
  const installed = apt('update') && apt('install', '--yes', '--no-install-recommends', name);
  return installed ? find() : undefined;
}

function chosenOr(setting: string, name: string, find: () => string | undefined) {
  const chosen = process.env[setting];
  if (chosen && !existsSync(chosen)) throw new Error(`${setting} is ${chosen}, which does not exist.`);
  const path = chosen || find();
  if (!path) throw new Error(`Found no ${name} and could not get one. Install it or set ${setting}.`);
  return path;
}

/** The path of a Chrome or Chromium, which it installs if the machine has none. */
export function findBrowser() {
  return chosenOr(
    'CHROME_PATH',
    'Chrome or Chromium',
    () => installedBrowser() ?? playwrightBrowser() ?? fromDebian('chromium', installedBrowser),
  );
}

/** The path of a Firefox, which it installs on Debian. Playwright's own is patched, so it is not what people use. */
export function findFirefox() {
  return chosenOr(
    'FIREFOX_PATH',
    'Firefox',
    () => installedFirefox() ?? fromDebian('firefox-esr', installedFirefox),
  );
}
