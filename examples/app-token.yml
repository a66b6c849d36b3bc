# Use this to post under a GitHub App's name, with its own rate limit, and to reach other `repositories`, and
# so that CI runs on a commit by `@claude fix` without approval.
# Install an App that may write contents, pull requests and commit statuses, and read issues and checks.
name: Claude review
on:
  pull_request: { types: [opened, synchronize, reopened, ready_for_review, edited, labeled, unlabeled] }
  pull_request_review: { types: [submitted] }
  pull_request_review_comment: { types: [created] }
  issue_comment: { types: [created] }
  merge_group:
permissions: {}
jobs:
  review:
    # A fork's run and Dependabot's cannot sign in, so they are left out. A mention on the pull request reviews them.
    if: >-
      github.actor != 'dependabot[bot]' &&
      (!github.event.pull_request || github.event.pull_request.head.repo.full_name == github.repository) &&
      (!(github.event.comment || github.event.review) ||
      ((github.event.pull_request || github.event.issue.pull_request) &&
      (github.event.comment.user.type || github.event.review.user.type) != 'Bot' &&
      (contains(github.event.comment.body || github.event.review.body, '@claude') ||
      github.event.comment.in_reply_to_id)))
    runs-on: ubuntu-latest
    timeout-minutes: 20
    concurrency:
      group: claude-review-${{ github.event.pull_request.number || github.event.issue.number || github.sha }}
      queue: max
    steps:
      - id: app
        uses: actions/create-github-app-token@v3
        with:
          client-id: ${{ vars.REVIEW_APP_CLIENT_ID }}
          private-key: ${{ secrets.REVIEW_APP_PRIVATE_KEY }}
          # With `repositories` in the settings, add `owner`, and list this one and those under `repositories` here.
          permission-contents: write
          permission-pull-requests: write
          permission-statuses: write
          permission-issues: read
          permission-checks: read
      - uses: your-org/claude-review@v1
        with:
          anthropic_api_key: ${{ secrets.ANTHROPIC_API_KEY }}
          github_token: ${{ steps.app.outputs.token }}
