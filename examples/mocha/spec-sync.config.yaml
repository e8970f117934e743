features: { pattern: features/**/*.feature }
tests: { pattern: test/**/*.test.js, framework: mocha }
