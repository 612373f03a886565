name: Release

on:
  push:
    tags: ["v[0-9]+.[0-9]+.[0-9]+"]

permissions:
  contents: read

concurrency: release

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v5
        with:
          fetch-depth: 0
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version: 20
      - name: Check that the tag is on main and names the package's version
        run: |
          version="v$(node -p 'require("./package.json").version')"
          if [[ $GITHUB_REF_NAME != "$version" ]]; then
            echo "::error::The tag is $GITHUB_REF_NAME, but package.json says $version"
            exit 1
          fi
          if ! git merge-base --is-ancestor HEAD origin/main; then
            echo "::error::$GITHUB_REF_NAME is not on main"
            exit 1
          fi
      - name: Check that dist/ is what the source gives, and run the tests
        run: .ci/run

  move-major-tag:
    needs: check
    runs-on: ubuntu-latest
    timeout-minutes: 5
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v5
        with:
          fetch-depth: 0
      - name: Move the major tag, such as v1, unless a later release has it
        run: |
          major=${GITHUB_REF_NAME%%.*}
          if git rev-parse --quiet --verify "refs/tags/$major" && git merge-base --is-ancestor HEAD "refs/tags/$major"; then
            echo "$major already holds $GITHUB_REF_NAME"
            exit 0
          fi
          git tag --force "$major" HEAD
          git push --force origin "refs/tags/$major"
