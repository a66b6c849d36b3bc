# Use this to block a merge while a high or critical finding stands open, or part of the change is unread.
# Require the check "Claude review gate", and remove `pull_request` from the caller, which goes on answering mentions.
#
# Add no comment trigger here. GitHub counts a skipped job as passed, so an ordinary reply in a thread would turn a
# failed gate green. After declining a finding, re-run this job: it reads the threads as they are now.
name: Claude review gate
on:
  pull_request:
    types: [opened, synchronize, reopened, ready_for_review, unlabeled]
  merge_group:
permissions: { contents: write, pull-requests: write, issues: read }
jobs:
  gate:
    name: Claude review gate
    # A merge queue waits for the check too. Its pull requests have passed already, so there a skip is right.
    if: github.event_name != 'merge_group'
    runs-on: ubuntu-latest
    timeout-minutes: 20
    concurrency:
      group: claude-review-${{ github.event.pull_request.number }}
      queue: max
    steps:
      # A fork's run and Dependabot's get no key, end `skipped`, and pass.
      - uses: your-org/claude-review@v1
        with:
          anthropic_api_key: ${{ secrets.ANTHROPIC_API_KEY }}
          # A skip rule passes the gate. Only drafts keep theirs: they cannot merge, and are reviewed once ready.
          config: |
            fail_on: high
            skip: { label: "", drafts: true, bots: false, titles: [] }
            locked: [fail_on, skip, min_severity]
