name: Review
on:
  push:
    branches: [main] # Other branches run once, as pull requests.
  pull_request:
  workflow_dispatch:
permissions:
  contents: read
jobs:
  review:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 2 # Regress needs the merge's first parent.
      - uses: actions/setup-dotnet@v6
        with:
          global-json-file: global.json
      - run: dotnet tool restore
      - uses: actions/cache/restore@v6
        id: data
        with:
          path: data
          key: bhoslib-${{ hashFiles('experiments/bhoslib.yaml') }}
      - name: Fetch the BHOSLIB files that the cache lacks
        run: dotnet cake --target=Fetch-Data
      - name: Keep them, even if a later step fails
        if: ${{ steps.data.outputs.cache-hit != 'true' }}
        uses: actions/cache/save@v6
        with:
          path: data
          key: ${{ steps.data.outputs.cache-primary-key }}
      - run: VCREPRO_TEST_BROWSER=$(command -v google-chrome) dotnet cake --target=Review --require-all
      - name: Say what the pull request moves
        if: ${{ !cancelled() && github.event_name == 'pull_request' }}
        # A pull request is checked out as its merge into the present main, which is the first parent.
        run: dotnet cake --target=Regress --base=HEAD^1 --markdown="$GITHUB_STEP_SUMMARY"
      - name: Write the job summary
        if: ${{ !cancelled() && hashFiles('reports/quick/report.md') != '' }}
        # The findings and the tally. The summary can show neither the picture nor what the links lead to.
        run: |
          sed -E -e '/^## /,$d' -e '/^<img /d' -e 's/ \[Details\]\([^)]*\)//' \
            -e 's/\[([^]]*)\]\(#[^)]*\)/\1/g' reports/quick/report.md >> "$GITHUB_STEP_SUMMARY"
      - uses: actions/upload-artifact@v7
        if: ${{ !cancelled() }}
        with:
          name: report
          path: reports/quick

  other-systems:
    strategy:
      fail-fast: false
      matrix:
        system: [windows-latest, macos-latest]
    runs-on: ${{ matrix.system }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-dotnet@v6
        with:
          global-json-file: global.json
      - run: dotnet tool restore
      - name: Review, with stand-ins for BHOSLIB
        run: dotnet cake --target=Review
      - name: Regress, which must find nothing between a commit and itself
        if: ${{ !cancelled() }}
        run: dotnet cake --target=Regress --base=HEAD --strict --rerun --only=table-1
