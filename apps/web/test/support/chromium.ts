import { spawnSync } from 'node:child_process';
import {
  chmodSync,
  createReadStream,
  createWriteStream,
  existsSync,
  mkdirSync,
  mkdtempSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, dirname, isAbsolute, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createBrotliDecompress } from 'node:zlib';
import { chromium } from 'playwright-core';
import { extract } from 'tar-fs';

const ARCHIVES = join(dirname(createRequire(import.meta.url).resolve('@sparticuz/chromium')), '../../bin');
const INSTALLED_NAMES = ['chromium-headless-shell', 'chromium', 'chromium-browser'];

// Playwright itself turns off background networking, component updates, sync and the first run.
const QUIET = ['--disable-gpu', '--disable-quic', '--font-render-hinting=none'];

// The machine's fonts, if it has any, only fill in signs that Open Sans lacks.
const FONTS = `<fontconfig>
  <dir prefix="relative">fonts</dir>
  <dir>/usr/share/fonts</dir>
  <cachedir prefix="xdg">fontconfig</cachedir>
  <match><edit name="family" mode="append"><string>Open Sans</string></edit></match>
</fontconfig>`;

/**
 * The browser named by OVERTAKT_TEST_BROWSER; else a Chromium on PATH; else, on x64 Linux or if the setting is
 * `npm`, the Chromium from npm with the libraries and fonts that come with it; else the machine's own Chrome.
 */
export async function launchChromium() {
  const executablePath = process.env.OVERTAKT_TEST_BROWSER || installedChromium();
  if (executablePath && executablePath !== 'npm') return chromium.launch({ executablePath, args: QUIET });
  if (!executablePath && (process.platform !== 'linux' || process.arch !== 'x64'))
    return chromium.launch({ channel: 'chrome', args: QUIET });

  const folder = await unpackChromium();
  return chromium.launch({
    executablePath: join(folder, 'chromium'),
    args: QUIET,
    env: {
      ...process.env,
      LD_LIBRARY_PATH: join(folder, 'lib'),
      FONTCONFIG_FILE: join(folder, 'fonts.conf'),
    },
  });
}

/** Being there is not enough: Ubuntu's `chromium-browser` may be a script that only asks for a snap. */
function installedChromium() {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(isAbsolute);
  return INSTALLED_NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(
    (program) => spawnSync(program, ['--version']).status === 0,
  );
}

/** The package's own unpacking is made for AWS Lambda: fixed paths in /tmp, and unsafe for test files run at once. */
async function unpackChromium() {
  const cache = join(import.meta.dirname, '../../../../node_modules/.cache');
  const folder = join(cache, `chromium-${statSync(join(ARCHIVES, 'chromium.br')).size}`);
  if (existsSync(folder)) return folder;

  mkdirSync(cache, { recursive: true });
  const draft = mkdtempSync(`${folder}.`);
  const unpack = (name, target) =>
    pipeline(createReadStream(join(ARCHIVES, name)), createBrotliDecompress(), target);
  await Promise.all([
    unpack('chromium.br', createWriteStream(join(draft, 'chromium'), { mode: 0o755 })),
    ...['al2023', 'swiftshader', 'fonts'].map((name) => unpack(`${name}.tar.br`, extract(draft))),
  ]);
  writeFileSync(join(draft, 'fonts.conf'), FONTS);
  chmodSync(draft, 0o755);
  try {
    renameSync(draft, folder);
  } catch (error) {
    rmSync(draft, { recursive: true });
    if (!existsSync(folder)) throw error;
  }
  return folder;
}
