name: claude-review
description: Reviews pull requests with Claude, says each thing once, and checks that it gets fixed.
branding:
  icon: check-circle
  color: orange

inputs:
  anthropic_api_key:
    description: An Anthropic API key. Not needed with a federation rule, with another provider, or with `ANTHROPIC_AUTH_TOKEN` for a gateway.
  anthropic_workspace_id:
    description: The workspace to work in (`wrkspc_…`). Needed with a key that is not scoped to one, or a federation rule that covers several.
  anthropic_federation_rule_id:
    description: "Signs in with GitHub's OIDC token under this rule, where there is no key. It needs `anthropic_organization_id`, and `id-token: write`."
  anthropic_organization_id:
    description: The Anthropic organisation that has the federation rule.
  anthropic_service_account_id:
    description: The service account that the federation rule signs in as.
  github_token:
    description: "The token that reads and posts. It needs `pull-requests: write`, and `contents: write` to resolve and reopen threads."
    default: ${{ github.token }}
  config:
    description: The organisation's settings, as YAML. A repository's `.github/claude-review.yml` is laid over them.
  review_type:
    description: "`auto` routes by size. `quick`, `comprehensive`, `security` or `performance` runs that review."
    default: auto
  pr_number:
    description: The pull request to review, for events that carry none, such as `workflow_dispatch` and `schedule`.
  provider:
    description: "Where Claude runs: `anthropic`, `bedrock`, `vertex` or `foundry`."
    default: anthropic
  dry_run:
    description: "`true` reviews and prints what would be posted, and writes nothing to GitHub."
    default: "false"

outputs:
  outcome:
    description: "`clean`, `findings`, `partial`, `skipped`, `answered` or `failed`."
  review_type:
    description: "`quick`, `comprehensive`, `security` or `performance`, or `none` where Claude read no code."
  posted:
    description: How many inline comments this run posted.
  reopened:
    description: How many threads this run reopened.
  resolved:
    description: How many threads this run resolved.
  cost_usd:
    description: What this run's model calls cost, in US dollars.
  report:
    description: The path of the JSON report.
  sarif:
    description: The path of the open findings as SARIF 2.1.0.

runs:
  using: node24
  main: dist/action.js
