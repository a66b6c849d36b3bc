# One policy for every repository. Also the route for Enterprise Server, and for runners older than 2.336.
# Save it as .github/workflows/claude-review.yml in a repository that the others may call, such as your-org/workflows,
# and point each caller at it:
#
#   uses: your-org/workflows/.github/workflows/claude-review.yml@main
#
# On Enterprise Server, set `runs-on` to your own runners, and remove `queue` if the server rejects it.
name: Claude review
on:
  workflow_call:
    inputs:
      pr_number:
        description: The pull request to review, for events that carry none.
        type: string
    secrets:
      anthropic_api_key:
        description: An Anthropic API key. Optional, because a fork's run gets no secrets.
        required: false
jobs:
  review:
    # This cannot read the settings. To change the mention, change it here and in `config`.
    # Without its last line, a reply in a thread starts no runner, and waits for the next push or mention.
    if: >-
      !(github.event.comment || github.event.review) ||
      ((github.event.pull_request || github.event.issue.pull_request) &&
      (github.event.comment.user.type || github.event.review.user.type) != 'Bot' &&
      (contains(github.event.comment.body || github.event.review.body, '@claude') ||
      github.event.comment.in_reply_to_id))
    runs-on: ubuntu-latest
    timeout-minutes: 20
    concurrency:
      group: claude-review-${{ github.event.pull_request.number || github.event.issue.number || inputs.pr_number || github.sha }}
      queue: max
    steps:
      - uses: your-org/claude-review@v1
        with:
          anthropic_api_key: ${{ secrets.anthropic_api_key }}
          pr_number: ${{ inputs.pr_number }}
          # A repository's .github/claude-review.yml is laid over these, except for the keys under `locked`.
          config: |
            mention: "@claude"
            # The gate: require the status `claude-review` in a ruleset once this is on.
            # fail_on: high
            max_cost_usd: 5
            # rules:
            #   - paths: ["**/migrations/**"]
            #     text: A migration must work while the previous release is still running.
            locked: [mention, fail_on, min_severity, max_cost_usd]
