# Use this to run Claude on Amazon Bedrock, with no stored key.
# The role must trust GitHub's OIDC provider for this repository, and allow bedrock:InvokeModel and
# bedrock:InvokeModelWithResponseStream on the inference profiles and on the models behind them.
name: Claude review
on:
  pull_request: { types: [opened, synchronize, reopened, ready_for_review, edited, labeled, unlabeled] }
  pull_request_review: { types: [submitted] }
  pull_request_review_comment: { types: [created] }
  issue_comment: { types: [created] }
  merge_group:
permissions: { contents: write, pull-requests: write, statuses: write, issues: read, checks: read, id-token: write }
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
      # Exports AWS_REGION and the role's credentials to the next step.
      - uses: aws-actions/configure-aws-credentials@v6
        with:
          role-to-assume: ${{ vars.REVIEW_AWS_ROLE_ARN }}
          aws-region: us-east-1
      - uses: your-org/claude-review@v1
        with:
          provider: bedrock
