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
    secrets:
      anthropic_api_key:
        description: An Anthropic API key. Optional, because a fork's run gets no secrets.
        required: false
      # GitHub reserves the name `github_token`.
      token:
        description: The token that reads and posts, in place of the job's own.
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
      !github.event.comment ||
      ((github.event.pull_request || github.event.issue.pull_request) &&
      github.event.comment.user.type != 'Bot' && contains(github.event.comment.body, inputs.mention))
    runs-on: ubuntu-latest
    # The action stops itself at 15 minutes, and needs time after that to post what it has.
    timeout-minutes: 20
    # On the job, so that a comment that fails the `if` never joins the group.
    # Without `queue: max`, a push would replace a request that is still waiting.
    concurrency:
      group: claude-review-${{ github.event.pull_request.number || github.event.issue.number || inputs.pr_number }}
      queue: max
    outputs:
      outcome: ${{ steps.review.outputs.outcome }}
      review_type: ${{ steps.review.outputs.review_type }}
      posted: ${{ steps.review.outputs.posted }}
      reopened: ${{ steps.review.outputs.reopened }}
      resolved: ${{ steps.review.outputs.resolved }}
      cost_usd: ${{ steps.review.outputs.cost_usd }}
    steps:
      # Given no repository, the checkout below would fetch the caller's, and run that with the secrets.
      - name: Stop where GitHub does not name this workflow's commit
        if: ${{ !job.workflow_repository || !job.workflow_sha }}
        run: |
          echo "::error::This server or runner does not tell review.yml its own commit. Use examples/organisation.yml instead."
          exit 1

      # `uses` takes no expression, so a checkout is what keeps the action at the commit that the caller pinned.
      # It does not work on Enterprise Server, which lacks these two values, or from a private or internal copy of
      # claude-review, which another repository's token cannot read. Use examples/organisation.yml there.
      - name: Fetch the action
        uses: actions/checkout@v7
        with:
          repository: ${{ job.workflow_repository }}
          ref: ${{ job.workflow_sha }}
          path: claude-review
          persist-credentials: false

      - name: Review
        id: review
        uses: ./claude-review
        with:
          anthropic_api_key: ${{ secrets.anthropic_api_key }}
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
