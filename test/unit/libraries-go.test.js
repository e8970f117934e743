import { feature } from '../support/fixtures.js'
import { READ, STEPS, testLibraries, UNREAD, under } from '../support/libraries.js'

const NAME = 'example.org/Acme/go-weather'
const CACHED = 'example.org/!acme/go-weather@v1.2.0'

const WEATHER = {
  'sky.go': `package weather
import "github.com/cucumber/godog"
type Sky struct{}
func New() *Sky { return &Sky{} }
func Find() any { return registry.Load().(*Sky) }
func Register(sc *godog.ScenarioContext) { New().RegisterSteps(sc) }
`,
  'steps.go': `package weather
import "github.com/cucumber/godog"
func (s *Sky) RegisterSteps(sc *godog.ScenarioContext) {
  sc.Step("^it is sunny$", s.check)
  sc.Step("^it rains$", s.check)
}
`,
}

function shop({ call = 'weather.New().RegisterSteps(sc)', directives = '' } = {}) {
  return {
    'go.mod': `module example.com/shop\nrequire (\n  github.com/cucumber/godog v0.15.1\n  ${NAME} v1.2.0\n)\n${directives}\n`,
    'features/cart.feature': feature(STEPS),
    'cart_test.go': `package shop
import (
  "${NAME}"
  "github.com/cucumber/godog"
)
type cart struct{}
func (c *cart) RegisterSteps(sc *godog.ScenarioContext) {}
func InitializeScenario(sc *godog.ScenarioContext) { ${call} }
`,
  }
}

const vendored = (version) => ({
  'vendor/modules.txt': `# ${NAME} ${version}\n${NAME}\n`,
  ...under(`vendor/${NAME}`, WEATHER),
})
const cached = (files, modules = under(CACHED, WEATHER)) => ({
  files,
  home: under('cache', modules),
  env: (home) => ({ GOMODCACHE: `${home}/cache` }),
})

testLibraries('a module is found', READ, {
  'in vendor': { files: { ...shop(), ...vendored('v1.2.0') } },
  'in GOMODCACHE': cached(shop()),
  'in GOPATH': { files: shop(), home: under(`p/pkg/mod/${CACHED}`, WEATHER), env: (home) => ({ GOPATH: `${home}/p` }) },
  'in ~/go': { files: shop(), home: under(`go/pkg/mod/${CACHED}`, WEATHER), env: { GOPATH: '' } },
  'where `go env -w` says': {
    files: shop(),
    home: (home) => ({ 'go/env': `GOMODCACHE=${home}/c\n`, ...under(`c/${CACHED}`, WEATHER) }),
    env: (home) => ({ GOENV: `${home}/go/env` }),
  },
  'as its replacement': cached(
    shop({ directives: `replace ${NAME} => example.org/fork v1.0.1` }),
    under('example.org/fork@v1.0.1', WEATHER),
  ),
  'past the replacement of another version': cached(
    shop({ directives: `replace ${NAME} v1.0.0 => example.org/fork v1.0.1` }),
  ),
  'in the folder that replaces it': {
    files: (home) => shop({ directives: `replace ${NAME} => ${home}/weather` }),
    home: under('weather', WEATHER),
  },
  'for a function': cached(shop({ call: 'weather.Register(sc)' })),
  'behind another module': cached(
    shop({ call: 'weather.Register(sc)', directives: 'require example.org/inner v0.1.0' }),
    {
      [`${CACHED}/all.go`]:
        'package weather\nimport inner "example.org/inner/sky"\nfunc Register(sc Steps) { inner.Register(sc) }\n',
      ...under('example.org/inner@v0.1.0/sky', WEATHER),
    },
  ),
})

testLibraries('a module stays unread', UNREAD, {
  'where it is not downloaded': { files: shop() },
  'in another version of the cache': cached(shop(), under(CACHED.replace('1.2.0', '1.1.0'), WEATHER)),
  'in a vendor folder that is out of date': { files: { ...shop(), ...vendored('v1.1.0') } },
  'where it is replaced': cached(shop({ directives: `replace ${NAME} => example.org/fork v1.0.1` })),
})

testLibraries('the doubt stays', '.?', {
  'where the type of a value is lost, although a method of the project has the name': cached(
    shop({ call: 'weather.Find().RegisterSteps(sc)' }),
  ),
})
