# A pull request here is reviewed by its own build of the action. A mention in its conversation runs the default branch's.
name: Self-review
on:
  pull_request:
    types: [opened, synchronize, reopened, ready_for_review, unlabeled]
  issue_comment: { types: [created] }
  pull_request_review_comment: { types: [created] }
permissions: { contents: write, pull-requests: write, issues: read }
jobs:
  review:
    uses: ./.github/workflows/review.yml
    secrets:
      anthropic_api_key: ${{ secrets.ANTHROPIC_API_KEY }}
