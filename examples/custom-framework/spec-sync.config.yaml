features: features/*.feature
tests: { pattern: test/*.txt, framework: ./framework.mjs }
