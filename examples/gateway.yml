# Use this where model calls go through a gateway that speaks Anthropic's Messages API.
# It must pass on streaming, tool calls and cache_control: without the last, every call pays for its whole prompt.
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
        env:
          # Without /v1, which the client adds.
          ANTHROPIC_BASE_URL: https://gateway.example.com
          ANTHROPIC_AUTH_TOKEN: ${{ secrets.GATEWAY_TOKEN }}
