# Publishing the release v1.2.3 moves the tag v1 to it.
name: Release
on:
  release:
    types: [released]
permissions: {}
concurrency:
  group: release
jobs:
  major-tag:
    name: Move the major tag
    runs-on: ubuntu-latest
    permissions:
      contents: write # to move the tag
    steps:
      - uses: actions/checkout@de0fac2e4500dabe0009e67214ff5f5447ce83dd # v6.0.2
        with:
          persist-credentials: false
      - name: Check that the bundle is this version
        run: test "$(node dist/cli.js --version)" = "registry-backup ${GITHUB_REF_NAME#v}"
      - name: Move the tag
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          major="${GITHUB_REF_NAME%%.*}"
          commit="$(git rev-parse HEAD)"
          gh api --method PATCH "repos/$GITHUB_REPOSITORY/git/refs/tags/$major" -f sha="$commit" -F force=true ||
            gh api --method POST "repos/$GITHUB_REPOSITORY/git/refs" -f sha="$commit" -f ref="refs/tags/$major"
