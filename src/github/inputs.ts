import { posix } from 'node:path'
import { getInput, getMultilineInput } from '@actions/core'
import type { Overrides } from '../model/config.js'
import { FAIL_LEVELS } from '../model/report.js'
import { oneOf } from '../util/text.js'

export interface Inputs {
  workingDirectory: string
  config?: string
  overrides: Overrides
  junit: string[]
  scope?: 'new' | 'all'
  comment: 'auto' | 'always' | 'never'
  suggestions: boolean
  sarifFile?: string
}

function input(name: string): string | undefined {
  return getInput(name) || undefined
}

export function readToken(): string | undefined {
  return input('github-token')
}

/** Names the check and marks the comment. Each job of a matrix must have its own, or green would hide red. */
export function readCheckName(): string {
  const named = input('check-name')
  const directory = posix.normalize(input('working-directory') ?? '.').replace(/\/$/, '')
  const parts = [named || directory === '.' ? undefined : directory, input('suite')].filter(
    (part) => part && !named?.includes(part),
  )
  return `${named ?? 'spec-sync'}${parts.length > 0 ? ` (${parts.join(', ')})` : ''}`
}

export function readCommentMode(): Inputs['comment'] {
  return oneOf(input('comment'), ['auto', 'always', 'never'], 'The input "comment"') ?? 'auto'
}

export function readInputs(): Inputs {
  return {
    workingDirectory: input('working-directory') ?? '.',
    config: input('config'),
    overrides: {
      features: getMultilineInput('features'),
      tests: getMultilineInput('tests'),
      framework: input('framework'),
      suite: input('suite'),
      tags: input('tags'),
      failOn: oneOf(input('fail-on'), FAIL_LEVELS, 'The input "fail-on"'),
    },
    junit: getMultilineInput('junit'),
    scope: oneOf(input('scope'), ['new', 'all'], 'The input "scope"'),
    comment: readCommentMode(),
    suggestions: oneOf(input('suggestions')?.toLowerCase(), ['true', 'false'], 'The input "suggestions"') !== 'false',
    sarifFile: input('sarif-file'),
  }
}
