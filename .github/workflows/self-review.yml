# A pull request here is reviewed by its own build of the action. A mention in its conversation runs the default branch's.
name: Self-review
on:
  pull_request: { types: [opened, synchronize, reopened, ready_for_review, edited, labeled, unlabeled] }
  pull_request_review: { types: [submitted] }
  pull_request_review_comment: { types: [created] }
  issue_comment: { types: [created] }
  merge_group:
permissions: { contents: write, pull-requests: write, statuses: write, issues: read, checks: read }
jobs:
  review:
    uses: ./.github/workflows/review.yml
    secrets:
      anthropic_api_key: ${{ secrets.ANTHROPIC_API_KEY }}
