import { behave, decorated, pytest } from '../support/families.js'
import { feature } from '../support/fixtures.js'
import { READ, STEPS, testLibraries, UNREAD, under } from '../support/libraries.js'

const steps = (runner) => `from ${runner} import given\n${decorated('given("it is sunny")', 'given("it rains")')}\n`
const site = (environment, files) => under(`${environment}/lib/python3.12/site-packages`, files)
const release = (version, files, record = {}) => ({
  ...files,
  ...under(`acme_weather-${version}.dist-info`, { RECORD: Object.keys(files).join(',,\n').concat(',,\n'), ...record }),
})

const PACKAGE = { 'weather/__init__.py': '', 'weather/steps.py': steps('behave') }
const WEATHER = release('1.2.0', PACKAGE)
const SHOP = behave(STEPS, 'from weather.steps import *')
const active = (name, files = WEATHER) => ({
  files: SHOP,
  home: site('py', files),
  env: (home) => ({ [name]: `${home}/py` }),
})

testLibraries('a package is found', READ, {
  'in .venv': { files: { ...SHOP, ...site('.venv', WEATHER), 'requirements.txt': 'acme-weather~=1.1' } },
  'in an environment of Windows': { files: { ...SHOP, ...under('venv/Lib/site-packages', WEATHER) } },
  'in an environment of any name': { files: { ...SHOP, '.py312/pyvenv.cfg': '', ...site('.py312', WEATHER) } },
  "in the suite's folder": { files: under('e2e', { ...SHOP, ...site('.venv', WEATHER) }) },
  'in VIRTUAL_ENV': active('VIRTUAL_ENV'),
  'in CONDA_PREFIX': active('CONDA_PREFIX'),
  'in pythonLocation': active('pythonLocation'),
  "in the project's environment before conda's": {
    ...active('CONDA_PREFIX', release('2.0.0', { ...PACKAGE, 'weather/steps.py': '' })),
    files: { ...SHOP, ...site('.venv', WEATHER) },
  },
  'through the path of an editable install': {
    ...active('VIRTUAL_ENV'),
    home: (home) => ({ ...site('py', { 'weather.pth': `${home}/src\n` }), ...under('src', PACKAGE) }),
  },
  'through the finder of an editable install': {
    ...active('VIRTUAL_ENV'),
    home: (home) => ({
      ...site('py', { '__editable___weather_1_2_0_finder.py': `MAPPING = {'weather': '${home}/src/weather'}` }),
      ...under('src', PACKAGE),
    }),
  },
  'where nothing but a star import speaks for it': {
    files: {
      ...behave(STEPS, 'from weather import *', 'DEBUG = True'),
      ...site('.venv', {
        'weather/__init__.py': 'from weather.all import *',
        'weather/all.py': 'from .sky import *',
        'weather/sky.py': steps('behave'),
      }),
    },
  },
  'for radish': {
    files: {
      'features/cart.feature': feature(STEPS),
      'radish/steps.py': `from radish import given\nfrom weather.steps import *\n${decorated('given("a cart")')}`,
      'features/own.feature': feature(['Given a cart'], 'Own'),
      ...site('.venv', { ...PACKAGE, 'weather/steps.py': steps('radish') }),
    },
  },
})

testLibraries('a package stays unread', UNREAD, {
  'where it is not installed': { files: SHOP },
  'in another version than the pinned one': {
    files: { ...SHOP, ...site('.venv', WEATHER), 'requirements.txt': 'acme-weather==1.3.0' },
  },
  'where either of two versions may run': {
    ...active('VIRTUAL_ENV'),
    files: { ...SHOP, ...site('.venv', release('2.0.0', PACKAGE)) },
  },
  'where it is only compiled': {
    files: { ...SHOP, ...site('.venv', { 'weather/__init__.py': '', 'weather/steps.pyc': '' }) },
  },
})

testLibraries('a package of the application raises no doubt', 'UU', {
  'in another version than the pinned one': {
    files: {
      ...behave(STEPS, 'from weather import *', 'DEBUG = True'),
      ...site('.venv', release('1.2.0', { 'weather/__init__.py': '# It behaves well.' })),
      'requirements.txt': 'acme-weather==1.3.0',
    },
  },
})

const PLUGIN = { 'weather/__init__.py': '', 'weather/plugin.py': steps('pytest_bdd') }
const WITH_ENTRY_POINT = site(
  '.venv',
  release('1.2.0', PLUGIN, { 'entry_points.txt': '[pytest11]\nweather = weather.plugin\n' }),
)
const locked = (name, more = '') => ({
  'uv.lock': `[[package]]\nname = "${name}"\nversion = "1.2.0"\ndependencies = [{ name = "pytest-bdd" }]\n${more}`,
})

testLibraries('a plugin of pytest is loaded', READ, {
  'by its entry point': { files: { ...pytest(STEPS), ...WITH_ENTRY_POINT, ...locked('acme-weather') } },
  'where only its metadata names the runner': {
    files: {
      ...pytest(STEPS),
      ...site(
        '.venv',
        release(
          '1.2.0',
          { ...PLUGIN, 'weather/__init__.py': 'from .plugin import *' },
          {
            'entry_points.txt': '[pytest11]\nweather = weather\n',
            METADATA: 'Name: acme-weather\nRequires-Dist: pytest_bdd>=7\n',
          },
        ),
      ),
    },
  },
  'by pytest_plugins': {
    files: { ...pytest(STEPS), 'conftest.py': 'pytest_plugins = ["weather.plugin"]', ...site('.venv', PLUGIN) },
  },
})

testLibraries('a plugin of pytest stays unread', UNREAD, {
  'where it is locked and not installed': { files: { ...pytest(STEPS), ...locked('acme-weather') } },
  'in another version': { files: { ...pytest(STEPS), ...WITH_ENTRY_POINT, 'requirements.txt': 'acme-weather>=2' } },
})

testLibraries('no plugin of pytest is loaded', 'UU', {
  'where it is turned off': {
    files: { ...pytest(STEPS), ...WITH_ENTRY_POINT, 'pytest.ini': '[pytest]\naddopts = -p no:weather' },
  },
  'where only the project depends on the runner': {
    files: { ...pytest(STEPS), ...locked('shop', 'source = { editable = "." }') },
  },
})
