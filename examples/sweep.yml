# Use this to review the pull requests that were open before the reviewer arrived, or that a failed run left unread.
# One with nothing new costs no model call. Pull requests from forks are reviewed too, at your expense.
name: Claude review sweep
on:
  workflow_dispatch:
permissions: {}
jobs:
  list:
    runs-on: ubuntu-latest
    timeout-minutes: 5
    permissions: { contents: read, pull-requests: read }
    outputs:
      numbers: ${{ steps.list.outputs.numbers }}
    steps:
      # A matrix holds 256 jobs at most, so this takes the newest 256.
      - id: list
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          numbers=$(gh pr list --repo "$GITHUB_REPOSITORY" --limit 256 --json number --jq 'map(.number | tostring)')
          echo "numbers=$numbers" >> "$GITHUB_OUTPUT"
  review:
    needs: list
    # An empty matrix is an error.
    if: needs.list.outputs.numbers != '[]'
    strategy:
      fail-fast: false
      # All jobs share the repository's 1,000 API requests an hour.
      max-parallel: 2
      matrix:
        number: ${{ fromJSON(needs.list.outputs.numbers) }}
    permissions: { contents: write, pull-requests: write, statuses: write, issues: read, checks: read }
    # Call the same workflow as the repository's caller does, so that the same policy applies.
    uses: your-org/claude-review/.github/workflows/review.yml@v1
    with:
      pr_number: ${{ matrix.number }}
    secrets:
      anthropic_api_key: ${{ secrets.ANTHROPIC_API_KEY }}
