# The workflow that every repository calls: see examples/caller.yml.
# It declares no `permissions`, because GitHub rejects a called workflow that asks for more than its caller grants.
name: Claude review

on:
  workflow_call:
    inputs:
      mention:
        description: >-
          What a comment must contain to start a run. Change the mention here and not in a settings file, which the
          job's `if` cannot read: this input also becomes the `mention` setting, unless `config` has one.
        type: string
        default: "@claude"
      config:
        description: The organisation's settings, as block-style YAML. A repository's `.github/claude-review.yml` is laid over them.
        type: string
      review_type:
        description: "`auto` routes by size. `quick`, `comprehensive`, `security` or `performance` runs that review."
        type: string
        default: auto
      pr_number:
        description: The pull request to review, for events that carry none, such as `workflow_dispatch` and `schedule`.
        type: string
      provider:
        description: >-
          Where Claude runs. A caller's `env` and steps do not reach this job, so any provider but `anthropic` needs a
          workflow of its own for its credentials, such as examples/bedrock.yml.
        type: string
        default: anthropic
      dry_run:
        description: "`true` reviews and prints what would be posted, and writes nothing to GitHub."
        type: boolean
        default: false
      replies:
        description: "`false` starts no runner for a reply in a thread that has no mention. The next run then reads it."
        type: boolean
        default: true
      runs_on:
        description: The runner's label, or a JSON list of labels, such as `["self-hosted", "linux"]`.
        type: string
        default: ubuntu-latest
      anthropic_federation_rule_id:
        description: "Signs in with GitHub's OIDC token, in place of a key. The caller must grant `id-token: write`."
        type: string
      anthropic_organization_id:
        description: The Anthropic organisation that holds the federation rule.
        type: string
      anthropic_service_account_id:
        description: The service account to sign in as, where the rule needs one.
        type: string
      anthropic_workspace_id:
        description: The workspace to bill, for a key or a rule that is not scoped to one.
        type: string
    secrets:
      anthropic_api_key:
        description: An Anthropic API key. Optional, because a fork's run gets no secrets.
        required: false
      # GitHub reserves the name `github_token`.
      token:
        description: The token that reads and posts, in place of the job's own.
        required: false
      mcp_token:
        description: "The token of an MCP server that has `token_env: MCP_TOKEN`."
        required: false
    # `report` and `sarif` are paths on this job's runner, and would be of no use to the caller.
    outputs:
      outcome:
        description: "`clean`, `findings`, `partial`, `skipped`, `answered` or `failed`. Empty where no runner started."
        value: ${{ jobs.review.outputs.outcome }}
      review_type:
        description: "`quick`, `comprehensive`, `security` or `performance`, or `none` where Claude read no code."
        value: ${{ jobs.review.outputs.review_type }}
      posted:
        description: How many inline comments this run posted.
        value: ${{ jobs.review.outputs.posted }}
      reopened:
        description: How many threads this run reopened.
        value: ${{ jobs.review.outputs.reopened }}
      resolved:
        description: How many threads this run resolved.
        value: ${{ jobs.review.outputs.resolved }}
      cost_usd:
        description: What this run's model calls cost, in US dollars.
        value: ${{ jobs.review.outputs.cost_usd }}

jobs:
  review:
    # This only saves runners. The action decides whether a mention counts, and whether its author may ask.
    if: >-
      !(github.event.comment || github.event.review) ||
      ((github.event.pull_request || github.event.issue.pull_request) &&
      (github.event.comment.user.type || github.event.review.user.type) != 'Bot' &&
      (contains(github.event.comment.body || github.event.review.body, inputs.mention) ||
      (inputs.replies && github.event.comment.in_reply_to_id)))
    runs-on: ${{ startsWith(inputs.runs_on, '[') && fromJSON(inputs.runs_on) || inputs.runs_on }}
    # The action stops itself at 15 minutes, and needs time after that to post what it has.
    timeout-minutes: 20
    # On the job, so that a comment that fails the `if` never joins the group.
    # Without `queue: max`, a push would replace a request that is still waiting.
    concurrency:
      group: claude-review-${{ github.event.pull_request.number || github.event.issue.number || inputs.pr_number || github.sha }}
      queue: max
    outputs:
      outcome: ${{ steps.review.outputs.outcome }}
      review_type: ${{ steps.review.outputs.review_type }}
      posted: ${{ steps.review.outputs.posted }}
      reopened: ${{ steps.review.outputs.reopened }}
      resolved: ${{ steps.review.outputs.resolved }}
      cost_usd: ${{ steps.review.outputs.cost_usd }}
    steps:
      # `$/` is this workflow's own repository, at the commit that the caller pinned, so nothing is checked out and
      # nothing else needs pinning. Enterprise Server and runners before 2.336 lack it: use examples/organisation.yml.
      - name: Review
        id: review
        uses: $/dist
        env:
          MCP_TOKEN: ${{ secrets.mcp_token }}
        with:
          anthropic_api_key: ${{ secrets.anthropic_api_key }}
          anthropic_federation_rule_id: ${{ inputs.anthropic_federation_rule_id }}
          anthropic_organization_id: ${{ inputs.anthropic_organization_id }}
          anthropic_service_account_id: ${{ inputs.anthropic_service_account_id }}
          anthropic_workspace_id: ${{ inputs.anthropic_workspace_id }}
          github_token: ${{ secrets.token || github.token }}
          # YAML forbids a key twice, so `mention` is added only where no line of `config` starts with it.
          config: |
            ${{ inputs.config }}
            ${{ inputs.mention != '@claude' &&
                !startsWith(inputs.config, 'mention:') && !contains(toJSON(inputs.config), '\nmention:') &&
                format('mention: {0}', toJSON(inputs.mention)) || '' }}
          review_type: ${{ inputs.review_type }}
          pr_number: ${{ inputs.pr_number }}
          provider: ${{ inputs.provider }}
          dry_run: ${{ inputs.dry_run }}
