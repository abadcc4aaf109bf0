# Once a month, proves that the newest artifact opens and that this repository builds from it alone.
name: Restore drill
on:
  schedule:
    - cron: "41 5 1 * *"
  workflow_dispatch:
permissions: {}
concurrency:
  group: restore-drill
jobs:
  drill:
    name: Restore and build
    runs-on: ubuntu-latest
    permissions:
      actions: read # to download the backup workflow's artifact
      contents: read # to check out the project
    steps:
      - uses: actions/checkout@de0fac2e4500dabe0009e67214ff5f5447ce83dd # v6.0.2
        with:
          persist-credentials: false
      - name: Check the newest backup, and its age
        uses: OWNER/REPO@v1 # pin this to a commit SHA
        with:
          command: verify
          encryption-key: ${{ secrets.BACKUP_KEY }}
          max-age: 17d # with on-change, a little more than half of the backup's retention-days
      - name: Export it
        if: ${{ !cancelled() }}
        uses: OWNER/REPO@v1
        with:
          command: export
          encryption-key: ${{ secrets.BACKUP_KEY }}
          layout: local-registry
          to: ${{ runner.temp }}/registry
      - name: Build without the registry
        if: ${{ !cancelled() }}
        env:
          INDEX_URL: ${{ vars.REGISTRY_INDEX_URL }}
        run: |
          cargo build --locked \
            --config "source.original.registry='$INDEX_URL'" \
            --config "source.original.replace-with='backup'" \
            --config "source.backup.local-registry='$RUNNER_TEMP/registry'"
