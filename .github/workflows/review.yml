name: Review
on: [push, pull_request, workflow_dispatch]
permissions:
  contents: read
jobs:
  review:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0 # Regress needs the base revision.
      - uses: actions/setup-dotnet@v6
        with:
          global-json-file: global.json
      - run: dotnet tool restore
      - uses: actions/cache@v6
        with:
          path: data
          key: bhoslib-${{ hashFiles('experiments/bhoslib.yaml') }}
      - name: Fetch the BHOSLIB files that the cache lacks
        run: dotnet cake --target=Fetch-Data
      - run: VCREPRO_TEST_BROWSER=$(command -v google-chrome) dotnet cake --target=Review --require-all
      - name: Say what the pull request moves
        if: ${{ !cancelled() && github.event_name == 'pull_request' }}
        env:
          BASE: ${{ github.event.pull_request.base.sha }}
        run: dotnet cake --target=Regress --base="$BASE" --markdown="$GITHUB_STEP_SUMMARY"
      - name: Write the job summary
        if: ${{ !cancelled() && hashFiles('reports/quick/report.md') != '' }}
        # The findings and the map. The summary can show neither the picture nor what the links lead to.
        run: |
          sed -E -e '/^## Algorithms/,$d' -e '/^<img /d' -e 's/ \[Details\]\([^)]*\)//' \
            -e 's/\[([^]]*)\]\(#[^)]*\)/\1/g' reports/quick/report.md >> "$GITHUB_STEP_SUMMARY"
      - uses: actions/upload-artifact@v7
        if: ${{ !cancelled() }}
        with:
          name: report
          path: reports/quick

  test:
    strategy:
      fail-fast: false
      matrix:
        system: [windows-latest, macos-latest]
    runs-on: ${{ matrix.system }}
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-dotnet@v6
        with:
          global-json-file: global.json
      - run: dotnet test
