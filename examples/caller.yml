# The whole set-up for one repository. Save it as .github/workflows/claude-review.yml.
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
    uses: your-org/claude-review/.github/workflows/review.yml@v1
    secrets: { anthropic_api_key: "${{ secrets.ANTHROPIC_API_KEY }}" }
