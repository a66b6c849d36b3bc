# yaml-language-server: $schema=https://raw.githubusercontent.com/your-org/claude-review/v1/docs/settings.schema.json
## One repository's settings. Save them as .github/claude-review.yml.
## They are read from the base branch, so a change takes effect once it is merged.
## Every key is shown at its default. Uncomment only what you change: the rest follows your organisation's settings.

## What a comment says to call the reviewer. The workflow filters comments before it can read this file,
## so give it the same text: the `mention` input of review.yml, or the `if` of your own job.
# mention: "@claude"

## Pull requests that get no automatic review. A mention still reviews them.
# skip:
#   label: skip-claude-review
#   drafts: true
#   bots: true
#   titles: [WIP]

## Files to leave unread, in gitignore syntax, on top of lock files and vendored, minified, generated and binary files.
# ignore: []

## The least severe finding worth reporting: critical, high, medium or low.
# min_severity: medium

## Whether confirmed low findings are listed in the summary, as notes that hold nothing up.
# notes: true

## standard, or thorough, which pays for several independent finders.
# depth: standard

## How hard the model thinks: auto (each model's recommended effort), low, medium, high, xhigh or max.
# effort: auto

## Whether each commit is read by itself, with its message.
# per_commit: false

## Inline comments per run. Further findings are listed in the summary.
# max_comments: 25

## When to reopen a thread that was resolved without a fix: unfixed (unless someone declined the finding),
## claimed (only if someone said that it was fixed) or never. A thread is reopened once at most.
# reopen: unfixed

## Fail the job and the status `claude-review` while a finding this severe or worse is open, or part of the change is unread:
## never, critical, high, medium or low.
# fail_on: never

## The most that one run may spend, in US dollars. The riskiest files are read first, and the summary names the rest.
# max_cost_usd: 5

## The language that findings are written in.
# language: English

## quick reads small changes, deep reads those above 1,000 lines and does security reviews, and standard does the rest.
# models:
#   quick: claude-sonnet-5-5
#   standard: claude-sonnet-5-5
#   deep: claude-opus-5-5

## US dollars per million tokens, for models that claude-review does not know. The cache prices are optional.
## For example: { my-deployment: { input: 2, output: 10, cache_read: 0.1, cache_write: 2.5 } }
# prices: {}

## Your team's rules, added to the organisation's. A rule without paths applies everywhere.
## For example: [{ paths: ["api/**"], text: "Every handler checks the caller's tenant." }]
# rules: []

## Lenses of your own, each a further thing to look for, and built-in ones to switch off.
## For example: [{ name: accessibility, paths: ["web/**"], prompt: "Find controls that a keyboard cannot reach." }]
## Or: [{ name: tests, enabled: false }]
# lenses: []

## Whether `@claude fix` may commit fixes to the pull request's branch.
# allow_fix: false

## Other repositories that the model may search and read. For example: [billing-api, your-org/web]
# repositories: []

## Tools for docs and tickets. It counts only in the organisation's `config`, not in this file.
# mcp_servers: []

## The top-level keys that a repository cannot override. It counts only in the organisation's `config`, not in this file.
# locked: []
