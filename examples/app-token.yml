# Use this to post under a GitHub App's name, with its own rate limit, and so that a commit by `@claude fix` starts CI.
# Install an App that may write contents and pull requests, and read issues.
name: Claude review
on:
  pull_request:
    types: [opened, synchronize, reopened, ready_for_review, unlabeled]
  issue_comment: { types: [created] }
  pull_request_review_comment: { types: [created] }
permissions: {}
jobs:
  review:
    # A fork's run and Dependabot's cannot sign in, so they are left out. A mention on the pull request reviews them.
    if: >-
      github.actor != 'dependabot[bot]' &&
      (!github.event.pull_request || github.event.pull_request.head.repo.full_name == github.repository) &&
      (!github.event.comment ||
      ((github.event.pull_request || github.event.issue.pull_request) &&
      github.event.comment.user.type != 'Bot' && contains(github.event.comment.body, '@claude')))
    runs-on: ubuntu-latest
    timeout-minutes: 20
    concurrency:
      group: claude-review-${{ github.event.pull_request.number || github.event.issue.number }}
      queue: max
    steps:
      - id: app
        uses: actions/create-github-app-token@v3
        with:
          client-id: ${{ vars.REVIEW_APP_CLIENT_ID }}
          private-key: ${{ secrets.REVIEW_APP_PRIVATE_KEY }}
          permission-contents: write
          permission-pull-requests: write
          permission-issues: read
      - uses: your-org/claude-review@v1
        with:
          anthropic_api_key: ${{ secrets.ANTHROPIC_API_KEY }}
          github_token: ${{ steps.app.outputs.token }}
