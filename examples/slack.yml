# Use this to tell a Slack channel about each critical finding, once. SLACK_WEBHOOK_URL is an incoming webhook.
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
      - id: review
        uses: your-org/claude-review@v1
        with:
          anthropic_api_key: ${{ secrets.ANTHROPIC_API_KEY }}
      # A pull request can steer what a finding says. So its words go from the file to jq, never through the shell,
      # and reach Slack as escaped plain text, which cannot ping a channel or disguise a link.
      - name: Tell Slack
        if: ${{ !cancelled() && steps.review.outputs.report }}
        env:
          REPORT: ${{ steps.review.outputs.report }}
          SLACK_WEBHOOK_URL: ${{ secrets.SLACK_WEBHOOK_URL }}
        shell: bash
        run: |
          # A fork's run gets no secrets.
          [ -n "$SLACK_WEBHOOK_URL" ] || exit 0
          # The cuts keep the message within Slack's 50 blocks, and 3,000 characters a block.
          jq '
            def escaped: gsub("&"; "&amp;") | gsub("<"; "&lt;") | gsub(">"; "&gt;");
            [.findings[] | select(.new and .severity == "critical")] as $critical
            | select($critical != [])
            | "New critical findings (\($critical | length)): <\(.url)>" as $heading
            | { text: $heading, blocks: [
                { type: "section", text: { type: "mrkdwn", text: $heading } },
                ($critical[:20][] | "\(.title[:250])\n\(.path[:250])\(if .line then ":\(.line)" else "" end)"
                  | { type: "section", text: { type: "plain_text", emoji: false, text: escaped } })
              ] }
          ' "$REPORT" > "$RUNNER_TEMP/slack.json"
          [ -s "$RUNNER_TEMP/slack.json" ] || exit 0
          curl --fail --silent --show-error --max-time 30 --header 'Content-Type: application/json' \
            --data-binary "@$RUNNER_TEMP/slack.json" "$SLACK_WEBHOOK_URL"
