# Use this to see the open findings in code scanning too. A private repository needs GitHub Code Security for that.
# Remove `pull_request` from the caller, which goes on answering mentions.
name: Claude review to code scanning
on:
  pull_request:
    types: [opened, synchronize, reopened, ready_for_review, edited, labeled, unlabeled]
permissions:
  {
    contents: write,
    pull-requests: write,
    statuses: write,
    issues: read,
    checks: read,
    security-events: write,
    actions: read,
  }
jobs:
  review:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    concurrency:
      group: claude-review-${{ github.event.pull_request.number }}
      queue: max
    steps:
      - id: review
        uses: your-org/claude-review@v1
        with:
          anthropic_api_key: ${{ secrets.ANTHROPIC_API_KEY }}
      # The review reads the live head, which may be newer than the event's. A tripped gate must not stop the upload.
      - id: reviewed
        if: ${{ !cancelled() && steps.review.outputs.sarif }}
        env:
          REPORT: ${{ steps.review.outputs.report }}
        run: jq -r '"commit=" + .commit' "$REPORT" >> "$GITHUB_OUTPUT"
      - if: ${{ !cancelled() && steps.reviewed.outputs.commit }}
        uses: github/codeql-action/upload-sarif@v4
        with:
          sarif_file: ${{ steps.review.outputs.sarif }}
          category: claude-review
          ref: refs/pull/${{ github.event.pull_request.number }}/head
          sha: ${{ steps.reviewed.outputs.commit }}
