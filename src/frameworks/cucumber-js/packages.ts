import { importOf } from '../shared/javascript/signs.js'

export const PACKAGES = ['@cucumber/cucumber', 'cucumber', 'cucumber-tsflow', '@wdio/cucumber-framework']
export const IMPORTS = importOf(PACKAGES)
