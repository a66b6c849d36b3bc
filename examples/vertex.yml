# Use this to run Claude on Google Cloud's Vertex AI, with no stored key.
# The service account needs roles/aiplatform.user, and must let this repository act as it by workload identity federation.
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
      # Sets up the application default credentials. Its warning about an empty workspace is harmless here.
      - uses: google-github-actions/auth@v3
        with:
          workload_identity_provider: ${{ vars.REVIEW_GCP_IDENTITY_PROVIDER }}
          service_account: ${{ vars.REVIEW_GCP_SERVICE_ACCOUNT }}
      - uses: your-org/claude-review@v1
        with:
          provider: vertex
        env:
          CLOUD_ML_REGION: global
          ANTHROPIC_VERTEX_PROJECT_ID: ${{ vars.REVIEW_GCP_PROJECT }}
