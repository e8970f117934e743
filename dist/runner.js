import runner from './runner.cjs'

export const { Steps, configuration, createFeatureFileTests, createFeatureTests, get, wish } = runner
