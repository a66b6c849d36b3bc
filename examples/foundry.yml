# Use this to run Claude on Microsoft Foundry.
# Name each deployment after its model, or give the deployments' names under `models` and `prices` in `config`.
name: Claude review
on:
  pull_request: { types: [opened, synchronize, reopened, ready_for_review, edited, labeled, unlabeled] }
  pull_request_review: { types: [submitted] }
  pull_request_review_comment: { types: [created] }
  issue_comment: { types: [created] }
  merge_group:
permissions: { contents: write, pull-requests: write, statuses: write, issues: read, checks: read }
jobs:
  review:
    if: >-
      !(github.event.comment || github.event.review) ||
      ((github.event.pull_request || github.event.issue.pull_request) &&
      (github.event.comment.user.type || github.event.review.user.type) != 'Bot' &&
      (contains(github.event.comment.body || github.event.review.body, '@claude') ||
      github.event.comment.in_reply_to_id))
    runs-on: ubuntu-latest
    timeout-minutes: 20
    concurrency:
      group: claude-review-${{ github.event.pull_request.number || github.event.issue.number || github.sha }}
      queue: max
    steps:
      - uses: your-org/claude-review@v1
        with:
          provider: foundry
        env:
          ANTHROPIC_FOUNDRY_RESOURCE: ${{ vars.ANTHROPIC_FOUNDRY_RESOURCE }}
          # For Entra and no key, grant `id-token: write`, and give AZURE_TENANT_ID and AZURE_CLIENT_ID in place of this.
          ANTHROPIC_FOUNDRY_API_KEY: ${{ secrets.ANTHROPIC_FOUNDRY_API_KEY }}
